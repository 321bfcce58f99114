import "./dom.ts";
import { createFlowHooks, FlowProvider, type FlowProviderProps } from "@millrace/react";
import { cleanup, configure, render } from "@testing-library/react";
import { type ReactNode, StrictMode } from "react";
import { afterEach, onTestFinished } from "vitest";
import { connect } from "../../../client/test/support/client.ts";
import type { TestFlow } from "../../../server/test/http/support/flow.ts";

export { screen, waitFor } from "@testing-library/react";

configure({ asyncUtilTimeout: 20_000 });
afterEach(cleanup);

export const hooks = createFlowHooks<TestFlow>();

/** A real server, and a way to show components under a provider of it, in StrictMode. */
export async function setUp() {
  const connected = await connect();
  let page: ReturnType<typeof render> | undefined;
  onTestFinished(() => page?.unmount());

  function show(children: ReactNode, props: FlowProviderProps = {}) {
    const tree = (
      <StrictMode>
        <FlowProvider {...connected.clientOptions} headers={{ "x-inline": "new each time" }} {...props}>
          {children}
        </FlowProvider>
      </StrictMode>
    );
    if (page) page.rerender(tree);
    else page = render(tree);
    return page;
  }
  return { ...connected, show };
}

/** A component that calls a hook, and holds what that last gave. */
export function probe<Value>(use: () => Value) {
  const seen: Value[] = [];
  function Probe() {
    seen.push(use());
    return null;
  }
  return {
    seen,
    element: <Probe />,
    get current() {
      return seen.at(-1) as Value;
    },
  };
}
