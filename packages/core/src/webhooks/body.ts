import { parseJson } from '../http/json.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { concatBytes } from '../util/text/bytes.ts'
import { decodeText } from '../util/text/decode-text.ts'

/** `undefined` past the limit, where it stops reading. */
export async function readBody(request: Request, maxBytes: number): Promise<Uint8Array | undefined> {
  if (Number(request.headers.get('content-length')) > maxBytes) return undefined
  const reader = (request.body as ReadableStream<Uint8Array> | null)?.getReader()
  const chunks: Uint8Array[] = []
  let length = 0
  for (let read = await reader?.read(); read && !read.done; read = await reader!.read()) {
    length += read.value.length
    if (length > maxBytes) {
      reader!.cancel().catch(ignore)
      return undefined
    }
    chunks.push(read.value)
  }
  return concatBytes(chunks, length)
}

/** The fields of a form. JSON that is labelled as one, as `curl -d` does, is none. */
export function formOf(bytes: Uint8Array, headers: Headers): URLSearchParams | undefined {
  if (!/^application\/x-www-form-urlencoded\b/i.test(headers.get('content-type') ?? '')) return undefined
  const text = decodeText(bytes)
  return /^\s*[[{]/.test(text) ? undefined : new URLSearchParams(text)
}

export interface Payload {
  readonly value: unknown
  /** The JSON that it was parsed from. */
  readonly text?: string
}

/** A name that is repeated has an array of its values. */
function fieldsOf(form: URLSearchParams): Record<string, string | string[]> {
  const fields = new Map<string, string[]>()
  for (const [name, value] of form) {
    if (!fields.has(name)) fields.set(name, [])
    fields.get(name)!.push(value)
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]),
  )
}

/** JSON, a form with JSON in its `payload` field, or any other form. `undefined` for all else. */
export function parsePayload(bytes: Uint8Array, headers: Headers): Payload | undefined {
  const form = formOf(bytes, headers)
  if (form && !form.has('payload')) return { value: fieldsOf(form) }
  const text = form?.get('payload') ?? decodeText(bytes, headers.get('content-type') ?? undefined)
  try {
    return { value: parseJson(text), text }
  } catch {
    return undefined
  }
}
