const MARKS: Readonly<Record<string, string>> = {
  code: '`',
  strong: '**',
  b: '**',
  em: '_',
  i: '_',
  p: '\n\n',
  ul: '\n\n',
  ol: '\n\n',
  br: '\n',
}

/** Editors show Markdown in a hover, and no HTML. Text that is not in paragraphs of HTML stays as it is. */
export function asMarkdown(text: string): string {
  if (!text.includes('</p>') || text.includes('```')) return text
  return text
    .replace(/<a href="([^"<>]*)">([^<]*)<\/a>/g, (_, url: string, label: string) =>
      /^https?:/.test(url) ? `[${label}](${url})` : label,
    )
    .replace(/<(\/?)(code|strong|b|em|i|p|ul|ol|br|li)(?: [^<>]*)?>/g, (_, closes: string, tag: string) =>
      tag === 'li' ? (closes ? '' : '\n- ') : MARKS[tag]!,
    )
    .replace(/\n{3,}/g, '\n\n')
}
