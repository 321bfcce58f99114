import type { SQLInputValue } from "node:sqlite";

/** A range rather than LIKE, so that the index is used and no character is special. */
export const HAS_PREFIX = "scope = ?1 AND name >= ?2 AND name < ?2 || x'ff'";
/** SQLite plans with the value of a bare `LIMIT ?`, and so compiles the statement again on every run. */
export const LIMIT = "LIMIT CAST(? AS INTEGER)";

/** A clause with its values, left out where the first value is. */
export type Filter = [clause: string, ...values: (SQLInputValue | undefined)[]];

export function where(filters: Filter[]): [sql: string, values: SQLInputValue[]] {
  const given = filters.filter((filter) => filter[1] !== undefined);
  const sql = given.map(([clause]) => clause).join(" AND ") || "true";
  return [sql, given.flatMap(([, ...values]) => values.map((value) => value ?? null))];
}

export const oneOf = (column: string, values: readonly string[] | undefined): Filter => [
  values?.length === 1 ? `${column} = ?` : `${column} IN (SELECT value FROM json_each(?))`,
  values && (values.length === 1 ? values[0] : JSON.stringify(values)),
];
