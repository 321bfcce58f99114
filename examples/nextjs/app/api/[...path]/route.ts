import { api } from "../../../lib/api.ts";

export const { GET, POST, DELETE } = api;
