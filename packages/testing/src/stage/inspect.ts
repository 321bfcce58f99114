import { foldItems, type Item } from "@millrace/core";
import { type FlowDefinition, SCOPE_NAMES } from "@millrace/core/internal";
import type { RequestHandle, ResourceHandle, Runtime } from "@millrace/server";
import type { RequestRef } from "@millrace/server/internal";
import type { ResourceContents, Stored, TestResult } from "../types.ts";

/** The items that a request has now. */
export async function itemsOf(request: RequestHandle): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of request.items({ until: "now" })) items.push(item);
  return items;
}

async function contentsOf(resource: ResourceHandle): Promise<ResourceContents> {
  const { state, files } = await resource.snapshot();
  const entries = await Promise.all(files.map(async ({ path }) => [path, await resource.readFile(path)]));
  return { state, files: Object.fromEntries(entries) };
}

/** All that a test may look at, read while its runtime is open. */
export async function inspect(
  runtime: Runtime,
  flow: FlowDefinition,
  { sessionId, requestId }: RequestRef,
): Promise<Stored & Pick<TestResult, "items" | "transcript">> {
  const session = runtime.session(sessionId);
  const { state, userState, projectState, userId } = await session.snapshot({ limit: 1 });
  const items = await itemsOf(runtime.request(requestId));
  const names = new Set([
    ...SCOPE_NAMES.flatMap((scope) => [...flow.scopes[scope].resources.keys()]),
    ...items.flatMap((item) => (item.type === "resource" ? item.name : [])),
  ]);
  const resources = await Promise.all([...names].map(async (name) => [name, await contentsOf(session.resource(name))]));
  const transcript = foldItems(await itemsOf(runtime.as({ userId }).request(requestId)));
  return { items, transcript, state, userState, projectState, resources: Object.fromEntries(resources) };
}
