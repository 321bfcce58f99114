// Packs each published package into tarballs/.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.js";
import { buildPackages, pnpm } from "./pnpm.js";

const destination = join(root, "tarballs");

buildPackages();
rmSync(destination, { recursive: true, force: true });
pnpm("pack", "--pack-destination", destination);
