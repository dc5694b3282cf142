import { downloadRouteOf } from '../../protocol/file-wire.ts'
import { routeOf } from '../../protocol/route.ts'
import type { CallParts } from '../parts.ts'
import { packUpload } from './upload.ts'

export const fileParts: Pick<CallParts, 'packUpload' | 'routeOf'> = {
  packUpload,
  routeOf: (operation, { $file }) => ($file ? downloadRouteOf(routeOf(operation)) : routeOf(operation)),
}
