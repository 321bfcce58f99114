import type { BlockDescription } from "@millrace/core";
import {
  Background,
  BaseEdge,
  Controls,
  type Edge,
  type EdgeProps,
  Handle,
  type Node,
  type NodeProps,
  Position,
  ReactFlow,
  useReactFlow,
} from "@xyflow/react";
import { type ReactNode, type RefObject, useEffect, useMemo, useRef } from "react";
import { count } from "../format.ts";
import { Icon } from "../parts/icon.tsx";
import { useDevtools } from "../shell/context.ts";
import type { Step, Trace } from "../trace/types.ts";
import { type Box, layOut } from "./layout.ts";
import { boxOf, type Light, lightsOf } from "./lights.ts";

type BoxNode = Node<{ box: Box; light: Light | undefined; isCurrent: boolean }, "box">;

const FIT = { padding: { x: "40px", y: "14px" }, maxZoom: 1.1 } as const;

function BoxView({ data: { box, light, isCurrent } }: NodeProps<BoxNode>): ReactNode {
  const { go } = useDevtools();
  const status = light?.step.status;
  return (
    <div className="box" data-status={status} data-group={box.children.size > 0} data-current={isCurrent}>
      <Handle type="target" position={Position.Left} isConnectable={false} />
      <button
        type="button"
        title={box.description}
        aria-label={`${box.name}, ${status ?? "not run"}`}
        aria-disabled={!light}
        onClick={() => light && go({ step: light.step.key, panel: undefined })}
      >
        <Icon name={box.kind} />
        <b>{box.name}</b>
        <small>{box.note}</small>
        {light && light.runs > 1 && <em>×{count(light.runs)}</em>}
      </button>
      <Handle type="source" position={Position.Right} isConnectable={false} />
    </div>
  );
}

/** From the end of one line of steps, back through the gutter below it, to the start of the next. */
function WrapView({ sourceX, sourceY, targetX, targetY, data }: EdgeProps<Edge<{ drop?: number }>>): ReactNode {
  const gutter = sourceY + (data?.drop ?? 0);
  const out = `M${sourceX},${sourceY} q7,0 7,7 V${gutter - 7} q0,7 -7,7`;
  return <BaseEdge path={`${out} H${targetX} q-7,0 -7,7 V${targetY - 7} q0,7 7,7`} />;
}

const NODE_TYPES = { box: BoxView };
const EDGE_TYPES = { wrap: WrapView };

function draw(root: Box, lights: Map<string, Light>, current: Box | undefined): { nodes: BoxNode[]; edges: Edge[] } {
  const nodes: BoxNode[] = [];
  const edges: Edge[] = [];
  function add(box: Box, parentId?: string): void {
    const { id, x, y, width, height } = box;
    nodes.push({
      id,
      type: "box",
      parentId,
      position: { x, y },
      width,
      height,
      // With its size given, a node that is replaced need not be measured again before its edges are drawn.
      measured: { width, height },
      data: { box, light: lights.get(id), isCurrent: box === current },
    });
    for (const child of box.children.values()) add(child, id);
    for (const { from, to, drop } of box.links) {
      const status = lights.has(from.id) ? lights.get(to.id)?.step.status : undefined;
      const className = status && "taken";
      edges.push({
        id: `${from.id} ${to.id}`,
        source: from.id,
        target: to.id,
        type: drop === undefined ? "default" : "wrap",
        data: { drop },
        className,
        animated: status === "running",
      });
    }
  }
  add(root);
  return { nodes, edges };
}

/** Fits the graph to its frame again whenever that is resized. */
function KeepFitted({ frame }: { frame: RefObject<HTMLElement | null> }): ReactNode {
  const { fitView } = useReactFlow();
  useEffect(() => {
    const observer = new ResizeObserver(() => requestAnimationFrame(() => void fitView(FIT)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [fitView, frame]);
  return null;
}

/** An action's blocks, lit by a request's steps. */
export function Graph({ block, trace, step }: { block: BlockDescription; trace?: Trace; step?: Step }): ReactNode {
  const frame = useRef<HTMLElement>(null);
  const root = useMemo(() => layOut(block), [block]);
  const lights = useMemo(() => lightsOf(root, trace), [root, trace]);
  const current = step && boxOf(root, step);
  const { nodes, edges } = useMemo(() => draw(root, lights, current), [root, lights, current]);
  return (
    <section className="graph" aria-label="Graph" data-lit={trace !== undefined} ref={frame}>
      <ReactFlow
        key={`${root.id} ${root.width} ${root.height}`}
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        fitView
        fitViewOptions={FIT}
        minZoom={0.1}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        edgesFocusable={false}
        elementsSelectable={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
      >
        <Background gap={16} />
        <Controls showInteractive={false} fitViewOptions={FIT} position="bottom-left" />
        <KeepFitted frame={frame} />
      </ReactFlow>
    </section>
  );
}
