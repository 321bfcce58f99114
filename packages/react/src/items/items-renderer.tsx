import type { ComponentItem, FoldedItem } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";
import { type ComponentProps, type ComponentType, memo, type ReactNode } from "react";
import { DefaultItem } from "./default-item.tsx";

/** What a component in `components` gets: the latest `data` that the block emitted, and whether more may follow. */
export interface EmittedProps<Data = unknown> {
  data: Data;
  done: boolean;
  item: ComponentItem;
}

/** A method, which the compiler compares loosely, so that each component may state the type of its own `data`. */
type Emitted = { render(props: EmittedProps): ReactNode }["render"] | ComponentType<EmittedProps<never>>;

/** Replacements for the default markup, by the type of item. `null` hides that type. */
export type Renderers = {
  [Type in FoldedItem["type"]]?: ComponentType<{ item: Extract<FoldedItem, { type: Type }> }> | null;
};

/** The props of `ItemsRenderer`. Any other goes to the element around the items. */
export interface ItemsRendererProps extends Omit<ComponentProps<"div">, "children"> {
  items: readonly FoldedItem[];
  /** By the name given to `ctx.emitComponent`. Define them outside the component that renders the list. */
  components?: Readonly<Record<string, Emitted>>;
  renderers?: Renderers;
}

interface RowProps {
  item: FoldedItem;
  Renderer: ComponentType<{ item: FoldedItem }>;
  Component: ComponentType<EmittedProps> | undefined;
}

/** An item keeps its identity until it changes, so a delta renders one row. */
const Row = /* @__PURE__ */ memo(function Row({ item, Renderer, Component }: RowProps): ReactNode {
  if (Component && item.type === "component") return <Component data={item.data} done={item.done} item={item} />;
  return <Renderer item={item} />;
});

/** Shows a session's items: messages, tool activity, your components, and a card for each approval or question. */
export function ItemsRenderer({ items, components = {}, renderers = {}, ...rest }: ItemsRendererProps): ReactNode {
  // A screen reader then reads an answer once it is whole, and not word by word.
  const isBusy = items.some((item) => item.type === "message" && item.status === "streaming");
  return (
    <div role="log" aria-busy={isBusy} {...rest}>
      {items.map((item) => {
        // Each is looked up by this item's own type or name, so it takes this item.
        const Renderer = renderers[item.type] as RowProps["Renderer"] | null | undefined;
        const Component = (
          item.type === "component" ? getOwn(components, item.component) : undefined
        ) as RowProps["Component"];
        if (Renderer === null && !Component) return null;
        const key = `${item.requestId} ${item.type} ${item.type === "request" ? "" : item.id}`;
        return <Row key={key} item={item} Renderer={Renderer ?? DefaultItem} Component={Component} />;
      })}
    </div>
  );
}
