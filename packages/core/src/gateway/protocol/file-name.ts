/** The file name in a Content-Disposition (RFC 6266), without any folder. */
export function fileNameOf(disposition: string | undefined = ''): string | undefined {
  const values = new Map<string, string>()
  for (const [, key, quoted, bare] of disposition.matchAll(/([\w*]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g))
    values.set(key!.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare!.trim())
  const escaped = /^[^']*'[^']*'(.+)/.exec(values.get('filename*') ?? '')?.[1]
  const bytes = escaped?.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  )
  const name = asText(bytes ?? values.get('filename') ?? '')
  return name.replace(/^.*[/\\]/s, '').replace(/\p{Cc}|\p{Cs}/gu, '') || undefined
}

/** A header has a character for each byte. Most servers mean UTF-8 by them, and the rest Latin-1. */
function asText(bytes: string): string {
  try {
    return decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`))
  } catch {
    return bytes
  }
}
