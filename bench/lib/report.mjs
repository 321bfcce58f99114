const NUMBERS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export const figure = (value) => (typeof value === "number" ? NUMBERS.format(value) : (value ?? ""));

/** Prints tables as Markdown, and keeps the targets for the end. */
export class Report {
  targets = [];

  table(header, rows) {
    const cells = [header, ...rows].map((row) => header.map((_, column) => figure(row[column])));
    const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
    cells.splice(
      1,
      0,
      widths.map((width) => "-".repeat(width)),
    );
    const lines = cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
    console.log(`\n${lines.join("\n")}`);
  }

  atLeast(title, value, bound) {
    this.targets.push({ title, value, wanted: `at least ${figure(bound)}`, met: value >= bound });
  }

  atMost(title, value, bound) {
    this.targets.push({ title, value, wanted: `at most ${figure(bound)}`, met: value <= bound });
  }
}
