import { setImmediate as nextTurn } from "node:timers/promises";
import { memoryStore, type Store } from "@millrace/server";
import { intercept } from "./helpers.ts";
import { Dice } from "./random-parts.ts";

/** Takes the liberties of a store over a network: calls overtake each other, and callbacks run twice. */
export function remoteStore(seed: number): Store {
  const [store, dice] = [memoryStore(), new Dice(seed)];
  const [append, change] = [store.append.bind(store), store.change.bind(store)];
  const twice =
    <Given, Result>(callback: (given: Given) => Result) =>
    (given: Given) => {
      if (dice.below(3) === 0) callback(structuredClone(given));
      return callback(given);
    };
  store.append = (group) => append(group.map((one) => ({ ...one, build: twice(one.build) })));
  store.change = (sessionId, query, decide) => change(sessionId, query, twice(decide));
  const lag = async () => {
    for (let turns = dice.below(5); turns > 0; turns--) await nextTurn();
  };
  return intercept(store, (_, call) => lag().then(call).finally(lag));
}
