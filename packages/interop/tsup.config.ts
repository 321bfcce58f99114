import { library } from "../../tsup.base.ts";

export default library({
  "ai-sdk/index": "src/ai-sdk/index.ts",
  "ag-ui/index": "src/ag-ui/index.ts",
  "mcp/index": "src/mcp/index.ts",
  "otel/index": "src/otel/index.ts",
});
