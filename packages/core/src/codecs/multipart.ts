import { invalidInput } from '../errors/errors.ts'
import { flatten, joinedText, type QueryStyle, wellFormed } from '../http/query.ts'
import { discardStream, isStream } from '../util/async/streams.ts'
import { asBytes, isBlob, isKind } from '../util/data/body-kinds.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { randomId } from '../util/text/random.ts'

/** RFC 7578. A Blob of Blobs knows its length, and reads each file only as it is sent. */
export function encodeMultipart(value: unknown, style?: QueryStyle): { body: Blob; contentType: string } {
  const boundary = `restwright-${randomId()}`
  const parts = fieldsOf(value, style).flatMap(([name, leaf, separator = ',']) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(wellFormed(name, name))}`
    if (isStream(leaf)) {
      discardStream(leaf)
      throw invalidInput(name, 'is a stream, which has no length; give a Blob, as from fs.openAsBlob()')
    }
    const file = isBlob(leaf) ? leaf : asBytes(leaf)
    const label = style?.each?.[name] === 'json' ? '\r\nContent-Type: application/json' : ''
    if (!file) return wellFormed(name, `${head}${label}\r\n\r\n${joinedText(name, leaf, separator)}\r\n`)
    const { name: fileName = 'blob', type } = file as Partial<File>
    const contentType = type || 'application/octet-stream'
    return [
      `${head}; filename=${quote(fileName)}\r\nContent-Type: ${contentType}\r\n\r\n`,
      file as Blob,
      '\r\n',
    ]
  })
  return {
    body: new Blob([...parts, `--${boundary}--\r\n`]),
    contentType: `multipart/form-data; boundary=${boundary}`,
  }
}

function fieldsOf(value: unknown, style: QueryStyle | undefined): ReturnType<typeof flatten> {
  if (isPlainObject(value)) return flatten(value, style)
  if (isKind(value, 'FormData') || isKind(value, 'URLSearchParams')) return [...(value as FormData)]
  throw invalidInput('body', 'must be a plain object or FormData to be sent as multipart')
}

/** As browsers escape. Most servers also read a backslash as an escape, which could swallow the closing quote. */
function quote(text: string): string {
  return `"${text.replace(/["\r\n]/g, encodeURIComponent).replaceAll('\\', '\\\\')}"`
}
