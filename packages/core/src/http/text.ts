const utf8 = /* @__PURE__ */ new TextDecoder()

/** Decodes by the byte-order mark, else by the charset in `contentType`, else as UTF-8. */
export function decodeText(bytes: Uint8Array, contentType?: string): string {
  const label = encodingFromMark(bytes) ?? /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1]
  if (label === undefined || label === 'utf-8') return utf8.decode(bytes)
  try {
    // Streaming, because Node's shortcut for windows-1252 reads its 0x80 to 0x9F as control characters.
    const decoder = new TextDecoder(label)
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    // Labels such as "utf8mb4" and "binary" name no known encoding, and stand on UTF-8 text.
    return utf8.decode(bytes)
  }
}

export function encodingFromMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  return undefined
}
