import type { FoldedItem } from "@millrace/core";
import * as millrace from "@millrace/react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";

const { FlowProvider, ItemsRenderer } = millrace;
const base = { sequenceNumber: 1, requestId: "r", at: 0 };

test("every hook renders on a server, and none calls out", async () => {
  function Page() {
    const { status, isLoading, items } = millrace.useSession();
    millrace.useAction("chat");
    millrace.useSessionState();
    millrace.useSuspensions();
    millrace.useSessions();
    millrace.useResource("notes");
    return <ItemsRenderer items={items} title={`${status} ${isLoading}`} />;
  }
  const fetch = vi.fn();
  const html = renderToString(
    <FlowProvider flowKind="desk" sessionId="s" fetch={fetch}>
      <Page />
    </FlowProvider>,
  );
  await new Promise(setImmediate);
  expect(html).toContain('title="idle true"');
  expect(fetch).not.toHaveBeenCalled();
  expect(() => renderToString(<Page />)).toThrow(/outside <FlowProvider>/);
});

test("what users and models wrote stays text, and names no address to load", () => {
  const text = '<img src=x onerror="alert(1)">';
  const files = [
    { data: "https://elsewhere.example/a.png", mediaType: "image/png" },
    { data: "PHN2Zz4=", mediaType: "image/svg+xml", filename: text },
  ];
  const items: FoldedItem[] = [
    { ...base, type: "message", id: "m", role: "user", text, status: "completed", files },
    { ...base, type: "reasoning", id: "t", role: "assistant", text, status: "completed" },
    { ...base, type: "tool-call", id: "c", toolName: text, input: { text, big: 1n } },
    { ...base, type: "tool-result", id: "c", toolName: text, output: text },
    { ...base, type: "component", id: "k", component: "constructor", data: text, done: true },
    { ...base, type: "status", id: "s", text },
    { ...base, type: "source", id: "u", url: "javascript:alert(1)", title: text },
    { ...base, type: "suspension", id: "p", kind: "approval", prompt: text, input: text },
    { ...base, type: "request", action: "a", status: "failed", error: { code: "x", message: text } },
  ];
  const html = renderToString(<ItemsRenderer items={items} />);
  expect(html.match(/data-type="[^"]+"/g)).toEqual(items.map(({ type }) => `data-type="${type}"`));
  expect(html).not.toMatch(/<img src=x|href=|src="http|svg\+xml;/);
});

test("components and renderers replace the defaults, and null hides a type", () => {
  const items: FoldedItem[] = [
    { ...base, type: "component", id: "k", component: "card", data: "Tides", done: false },
    { ...base, type: "status", id: "s", text: "Searching" },
    { ...base, type: "message", id: "m", role: "assistant", text: "Hi", status: "streaming" },
  ];
  const card = ({ data, done }: millrace.EmittedProps<string>) => <h2>{`${data} ${done}`}</h2>;
  const renderers: millrace.Renderers = { status: null, message: ({ item }) => <q>{item.text}</q> };
  expect(renderToString(<ItemsRenderer items={items} components={{ card }} renderers={renderers} />)).toBe(
    '<div role="log" aria-busy="true"><h2>Tides false</h2><q>Hi</q></div>',
  );
});
