import { FlowProvider, ItemsRenderer, toMessageFile, useSession } from "@millrace/react";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";

function Chat() {
  const { items, sendAction } = useSession();
  async function attach(picked: FileList | null) {
    await sendAction("echo", { message: "Look", files: await Promise.all([...(picked ?? [])].map(toMessageFile)) });
  }
  return (
    <>
      <ItemsRenderer items={items} />
      <input type="file" aria-label="Attach" onChange={(event) => attach(event.target.files)} />
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <StrictMode>
    <FlowProvider flowKind="desk" sessionId="s">
      <Chat />
    </FlowProvider>
  </StrictMode>,
);
