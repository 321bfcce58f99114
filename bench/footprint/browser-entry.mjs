export * from "@millrace/client";
export * from "@millrace/react";
