/** Text that Markdown will show as it is. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
    .replace(/^[ \t]*(?=[#>]|[=-]+[ \t]*$)/gm, "\\")
    .replace(/^[ \t]+/gm, "");
}

export const blockquote = (markdown: string): string => markdown.replace(/^/gm, "> ");

/** A relative link to a line of a document, which the page opens beside the chat. */
export function linkTo(path: string, line: number): string {
  const parts = path.split("/").map(encodeURIComponent);
  return `${parts.join("/").replaceAll("(", "%28").replaceAll(")", "%29")}#L${line}`;
}
