import { library } from "../../tsup.base.ts";

export default library({
  index: "src/index.ts",
  "node/index": "src/node/index.ts",
  "node/worker": "src/node/worker.ts",
});
