import { defineFlow, generator } from "@millrace/core";
import { z } from "zod";

/*
 * Reads an invoice, as text or as a scan, into a typed object. The schema also checks the arithmetic. A model that gets
 * it wrong is told what does not add up, and has one more try.
 */

const cents = z.number().int().describe("In cents");

const invoice = z
  .object({
    supplier: z.string(),
    dueDate: z.iso.date().nullable(),
    lines: z.array(z.object({ description: z.string(), amount: cents })),
    total: cents,
  })
  .refine(({ lines, total }) => lines.reduce((sum, line) => sum + line.amount, 0) === total, {
    path: ["total"],
    message: "The lines do not add up to the total",
  });

const extract = generator({
  name: "extract",
  inputSchema: z.object({
    text: z.string().optional(),
    files: z.array(z.object({ data: z.string(), mediaType: z.string() })).optional(),
  }),
  outputSchema: invoice,
  prompt: "Copy the invoice's details. Use null for what it does not say.",
  user: (document) => document,
});

export const extraction = defineFlow({ kind: "extraction", actions: { extract: { block: extract } } });
