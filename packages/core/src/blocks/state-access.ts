/** The keys of `State` whose values are `Kind`. In a state of unknown shape, that is any key. */
type KeysOf<State, Kind> = {
  [Key in keyof State]-?: unknown extends State[Key] ? Key : NonNullable<State[Key]> extends Kind ? Key : never;
}[keyof State] &
  string;

type ElementOf<List> = List extends readonly (infer Element)[] ? Element : unknown;
type ValueOf<Entries> = Entries extends Readonly<Record<string, infer Value>> ? Value : unknown;
/** `Partial<{}>` would take any object. */
type Patch<State> = [keyof State] extends [never] ? Record<string, never> : Partial<State>;

/**
 * A state and its writes. A write is validated and shows at once to the rest of the request; it is committed when
 * its promise resolves. All but `patchState` apply to the latest stored value, so concurrent ones are never lost.
 */
export interface StateAccess<State> {
  /** Frozen: change it through the methods. */
  readonly state: Readonly<State>;
  /** Sets these fields. The last write wins. */
  patchState(fields: Patch<State>): Promise<void>;
  /** Appends to a list. */
  pushState<Key extends KeysOf<State, readonly unknown[]>>(
    key: Key,
    value: ElementOf<NonNullable<State[Key]>>,
  ): Promise<void>;
  /** Adds to a number. */
  incState(key: KeysOf<State, number>, by?: number): Promise<void>;
  /** Sets one entry of a record. */
  setStateRecord<Key extends KeysOf<State, Record<string, unknown>>>(
    key: Key,
    id: string,
    value: ValueOf<NonNullable<State[Key]>>,
  ): Promise<void>;
  /** Removes one entry of a record. */
  deleteStateRecord(key: KeysOf<State, Record<string, unknown>>, id: string): Promise<void>;
  /** Sets the fields that `update` returns. It is called again if another request wrote first, so keep it pure. */
  updateState(update: (state: Readonly<State>) => Patch<State>): Promise<void>;
}
