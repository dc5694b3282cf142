import { downloadRouteOf } from '../../protocol/file-wire.ts'
import { routeOf } from '../../protocol/route.ts'
import { destinationAt } from '../destination.ts'
import type { CallParts } from '../parts.ts'
import { packUpload } from './upload.ts'

export const fileParts: Pick<CallParts, 'packUpload' | 'destinationOf'> = {
  packUpload,
  destinationOf: (operation, layers) =>
    destinationAt(layers.at(-1)!.$file ? downloadRouteOf(routeOf(operation)) : routeOf(operation)),
}
