import type { Handler } from '../../call/call.ts'
import { DefinitionError, invalidInput } from '../../errors/errors.ts'
import { mergeHeaders } from '../../http/headers.ts'
import type { ApiRequest, Middleware } from '../../http/request.ts'
import type { ApiResponse } from '../../http/response.ts'
import { untilCancelled } from '../../util/async/cancellation.ts'
import { parseUrl } from '../request/address.ts'

/** `settle` gets the request that the last middleware passed on, and the URL that the first was given. */
export function middlewareStage(
  next: Handler,
  middleware: readonly Middleware[],
  settle: (request: ApiRequest, originalUrl: string) => ApiRequest = (request) => request,
): Handler {
  return (original, call) => {
    const { url } = original
    const run = async (index: number, request: ApiRequest): Promise<ApiResponse> => {
      if (typeof request?.url !== 'string') {
        throw new DefinitionError('a middleware must pass the request on, as in next(request)')
      }
      if (index === middleware.length) return next(settle(request, url), call)
      const response = await middleware[index]!(request, (passed) => run(index + 1, passed))
      if (typeof response?.text !== 'function') {
        throw new DefinitionError(
          'a middleware must return the response of next(), or one from createResponse()',
        )
      }
      return response
    }
    // A copy, so that a middleware may change the request in place.
    return untilCancelled(run(0, { ...original, headers: { ...original.headers } }), call.cancellation)
  }
}

/** The stages below rely on lower-case header names, an upper-case method and a URL in normal form. */
export function normalised(request: ApiRequest, originalUrl: string): ApiRequest {
  let { url } = request
  if (url !== originalUrl) {
    const parsed = parseUrl(url)
    if (!parsed || !/^https?:$/.test(parsed.protocol))
      throw invalidInput('url', 'from a middleware must be absolute')
    url = parsed.origin + parsed.pathname + parsed.search
  }
  return { ...request, url, method: request.method.toUpperCase(), headers: mergeHeaders({}, request.headers) }
}
