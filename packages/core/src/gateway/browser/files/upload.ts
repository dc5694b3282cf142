import { invalidInput } from '../../../errors/errors.ts'
import type { ApiRequest } from '../../../http/request.ts'
import type { Operation } from '../../../model/operation.ts'
import { isStream, readerOf } from '../../../util/async/streams.ts'
import { asBytes, isBlob } from '../../../util/data/body-kinds.ts'
import { isPlainObject, mapValues } from '../../../util/data/objects.ts'
import { randomId } from '../../../util/text/random.ts'
import { takesUploads, UPLOAD_TYPE, type UploadedFile } from '../../protocol/file-wire.ts'
import { writeBody } from '../write-input.ts'

/** A Blob of Blobs reads each only as it is sent. */
export async function packUpload(request: ApiRequest, operation: Operation): Promise<void> {
  if (!takesUploads(operation)) return
  const files = new Map<UploadedFile, Blob>()
  const withMarkers = (value: unknown, depth: number): unknown => {
    if (isBlob(value)) {
      const marker = randomId()
      files.set({ marker, name: (value as Partial<File>).name, type: value.type, size: value.size }, value)
      return marker
    }
    // `writeBody` refuses the cycle, or the file, that lies deeper.
    if (depth === 0) return value
    if (Array.isArray(value)) return value.map((item) => withMarkers(item, depth - 1))
    return isPlainObject(value) ? mapValues(value, (item) => withMarkers(item, depth - 1)) : value
  }
  const body = withMarkers(operation.body ? request.body : await toBlob(request.body), 8)
  if (files.size === 0) return
  const head = `{"files":${JSON.stringify([...files.keys()])},"body":${writeBody(body) as string}}\n`
  request.body = new Blob([head, ...files.values()], { type: UPLOAD_TYPE })
  request.headers['content-type'] = UPLOAD_TYPE
}

/** Most browsers cannot send a stream, so it is collected. */
async function toBlob(given: unknown): Promise<Blob> {
  const body: unknown = typeof given === 'function' ? await (given as () => unknown)() : given
  if (isBlob(body)) return body
  const parts: unknown[] = []
  if (isStream(body)) {
    const reader = readerOf<unknown>(body)
    for (let next = await reader.next(); !next.done; next = await reader.next()) parts.push(next.value)
  } else parts.push(body)
  if (parts.every((part) => typeof part === 'string' || asBytes(part))) return new Blob(parts as never[])
  throw invalidInput('body', 'must be text, bytes, a Blob or a stream')
}
