import { afterWrite, DefinitionError } from '../../errors/errors.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { Operation } from '../../model/operation.ts'
import { ROUTE_HEADER, routeMark } from '../protocol/route-mark.ts'

/** How Express and Nest say that they have no route, which must not pass for a missing item. */
const NO_ROUTE = /Cannot [A-Z]+ \//

/** For routes, which can be older than the definition: throws where the server has lost an operation, or has another form of it. */
export function assertSameRoute(operation: Operation, response: ApiResponse): void {
  const mark = response.headers[ROUTE_HEADER]
  if (mark ? mark === routeMark(operation) : response.status !== 404 || !NO_ROUTE.test(response.text()))
    return
  const error = new DefinitionError(
    'the gateway has no such route; check "expose", and run restwright routes',
  )
  throw response.ok && !operation.isRead ? afterWrite(error, {}) : error
}
