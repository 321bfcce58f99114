import type { Store } from "@millrace/server";
import { append } from "./append.ts";
import { Changes } from "./change.ts";
import { Database } from "./database.ts";
import { deleteSession } from "./delete.ts";
import { BossDispatcher } from "./dispatcher.ts";
import { HAS_PREFIX, prefixValues } from "./documents.ts";
import { type Notice, Notices } from "./notices.ts";
import { type PostgresOptions, resolveOptions } from "./options.ts";
import { readsOf } from "./reads.ts";

/** The store for many machines: PostgreSQL keeps the log, and pg-boss hands requests to workers. It connects on first use. */
export function postgresStore(options: PostgresOptions): Store {
  const db = new Database(resolveOptions(options));
  const notices = new Notices(db);
  const changes = new Changes(db);
  const documents = `${db.schema}.documents`;
  let subscribers = 0;

  return {
    ...readsOf(db),

    async append(group) {
      const cursors = await append(db, group);
      notices.publish(group.map(({ sessionId }): Notice => ["session", sessionId]));
      return cursors;
    },

    async change(sessionId, view, decide) {
      notices.publish(await changes.make({ sessionId, view, decide }));
    },

    async deleteSession(sessionId, { finishedBefore } = {}) {
      const made = await deleteSession(db, sessionId, finishedBefore);
      notices.publish(made);
      return made.length > 0;
    },

    async trimDocuments(scope, prefix, keep) {
      const newestToGo = `SELECT written FROM ${documents} WHERE ${HAS_PREFIX} ORDER BY written DESC OFFSET $4 LIMIT 1`;
      const values = [...prefixValues(scope, prefix), keep];
      await db.query(`DELETE FROM ${documents} WHERE ${HAS_PREFIX} AND written <= (${newestToGo})`, values);
    },

    async deleteDocuments(scope) {
      await db.query(`DELETE FROM ${documents} WHERE scope = $1`, [scope]);
    },

    subscribe(listener) {
      subscribers++;
      const unlisten = notices.listen((notice, isOwn) => {
        if (notice[0] === "anything") listener();
        // A runtime knows of its own writes, so a lone one is not told.
        else if (notice[0] === "session" && (!isOwn || subscribers > 1)) listener(notice[1]);
      });
      return () => {
        subscribers--;
        unlisten();
      };
    },

    dispatch: (worker) => new BossDispatcher(db, notices, worker),

    async close() {
      await notices.close();
      await db.close();
    },
  };
}
