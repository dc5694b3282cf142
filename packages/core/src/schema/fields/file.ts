import { asBytes, isBlob } from '../../util/data/body-kinds.ts'
import type { MappedSchema } from '../schema.ts'
import { scalar } from './scalar.ts'

function checkFile(value: unknown): Blob | Uint8Array | undefined {
  return isBlob(value) ? value : asBytes(value)
}

/**
 * A file in a multipart body: a File, bytes, or a Blob such as `fs.openAsBlob()` gives, which `z.file()` refuses.
 *
 * @example
 * const Upload = entity({ fields: { caption: z.string(), photo: file() } })
 */
export function file(): MappedSchema<Blob | Uint8Array, Blob | Uint8Array> {
  return scalar({ read: 'a File, a Blob or bytes' }, checkFile, checkFile, { isVerbatim: true })
}
