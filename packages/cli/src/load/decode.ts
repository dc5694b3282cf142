import { CliError } from '../errors.ts'

/** Text in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. Lines end in LF. */
export function decode(bytes: Uint8Array, name: string): string {
  const text = decodeAny(bytes)
  if (text.includes('\0')) throw new CliError(`${name}: it is not text in UTF-8 or UTF-16`)
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

function decodeAny(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // Without "stream", some versions of Node read it as Latin-1, which lacks the quotes and the euro sign.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true })
  }
}
