import { concatBytes } from '../../util/text/bytes.ts'
import { encodingFromMark } from '../../util/text/decode-text.ts'

type Decoder = InstanceType<typeof TextDecoder>

/** Reports a problem, with the text that could still be read before it. */
type Fail = (problem: string, readable: string) => never

const HEAD_SIZE = 1024
const GREATER_THAN = 0x3e

export function charsetOf(contentType: string | null | undefined): string | undefined {
  const label = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType ?? '')?.[1]
  // Labels such as "binary" name no encoding, and leave it to the document.
  return label && decoderFor(label) ? label : undefined
}

function decoderFor(label: string): Decoder | undefined {
  try {
    return new TextDecoder(label, { fatal: true })
  } catch {
    return undefined
  }
}

/** In the order of RFC 7303, section 3.2: the mark, what the transport states, the declaration. */
function labelOf(head: Uint8Array, stated: string | undefined): string {
  const marked = encodingFromMark(head)
  if (marked) return marked
  if (head[0] && head[1] === 0) return 'utf-16le'
  if (head[0] === 0 && head[1]) return 'utf-16be'
  const start = new TextDecoder().decode(head.subarray(0, HEAD_SIZE))
  const label = stated ?? /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1] ?? 'utf-8'
  // UTF-16 would have shown its zeros. .NET declares it on text that is then saved as UTF-8.
  return /^(utf-?16|ucs-?2|unicode$)/i.test(label) ? 'utf-8' : label
}

/** Turns chunks of bytes into text. Call the result with no chunk at the end. */
export function createDecoder(stated: string | undefined, fail: Fail): (chunk?: Uint8Array) => string {
  let head: Uint8Array = new Uint8Array(0)
  let decoder: Decoder | undefined
  return (chunk) => {
    let bytes = chunk
    if (!decoder) {
      bytes = head = chunk ? concatBytes([head, chunk], head.length + chunk.length) : head
      if (chunk && head.length < HEAD_SIZE && !head.includes(GREATER_THAN)) return ''
      const label = labelOf(head, stated)
      decoder = decoderFor(label) ?? fail(`the encoding "${label}" is not supported`, '')
    }
    try {
      // Always streaming, because Node's shortcut for windows-1252 reads 0x80 to 0x9F as control characters.
      return decoder.decode(bytes, { stream: true }) + (chunk ? '' : decoder.decode())
    } catch {
      const readable = /^\ufffd{0,3}([^\ufffd]*)/.exec(new TextDecoder(decoder.encoding).decode(bytes))![1]!
      return fail(`the bytes are not ${decoder.encoding}; name their encoding with "encoding"`, readable)
    }
  }
}
