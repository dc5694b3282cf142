import type { Credentials, SignableRequest } from '../../call/authenticator.ts'
import { callEvent, changedNothing } from '../../call/call.ts'
import { ConnectionError, LimitError } from '../../errors/errors.ts'
import type { ApiRequest } from '../../http/request.ts'
import { ApiResponse, NO_BYTES } from '../../http/response.ts'
import type { Operation } from '../../model/operation.ts'
import { OutgoingRequest } from '../../transport/outgoing.ts'
import { assertFits, readBody } from '../../transport/read-body.ts'
import { isPromise } from '../../util/async/maybe-promise.ts'
import { inBrowser } from '../../util/runtime.ts'
import { isOn } from '../request/address.ts'
import type { Shared } from '../setup/client-state.ts'
import type { Resolved } from '../setup/resolve-settings.ts'
import { withCredentials, withoutSecretHeaders } from './add-credentials.ts'
import type { Exchange } from './attempt.ts'
import { countingReader, streamToCaller } from './download.ts'
import { assertNotMoved, assertNotMovedUnseen } from './moved-write.ts'
import { isRedirectStatus, isSafeToFollowBlindly, redirected } from './redirect.ts'
import { serialise } from './serialise.ts'
import { Upload } from './upload.ts'

/** Sends a request, follows its redirects, and reads the answer. */
export function createExchange(shared: Shared, operation: Operation, settings: Resolved): Exchange {
  const { transport, events, trustedOrigins } = shared
  const bases = [shared.base, ...Object.values(shared.bases)]
  const { limits, timeout, queryStyle } = settings
  const follows = settings.redirect !== 'manual'
  const blind = follows && limits.redirects > 0 && inBrowser()

  // Middleware may have changed the method.
  const isRead = ({ method }: ApiRequest): boolean =>
    method === operation.method ? operation.isRead : method === 'GET' || method === 'HEAD'

  const exchange: Exchange = async (original, call, cancellation) => {
    const { attempt, mayHaveChanged, sent: sentBefore, transfer } = call
    const stream = Boolean(transfer.stream || transfer.onDownloadProgress)
    const origin = trustedOrigins.find((trusted) => isOn(trusted, original.url))
    let request = original
    let credentials: Credentials | undefined = call.credentials
    let startedAt: number | undefined
    let upload: Upload | undefined
    let hops = 0
    const updating = credentials?.$update?.()
    if (updating) await updating
    try {
      for (; ; hops++) {
        // For good: a redirect back from there must not aim the credentials at a path of its choosing.
        if (origin === undefined || !isOn(origin, request.url)) {
          request = { ...request, headers: withoutSecretHeaders(request.headers) }
          credentials = undefined
        }
        const secrets = hops > 0 && request.method === 'GET' ? undefined : credentials?.body
        let wire = request as SignableRequest
        if (request.body !== undefined || secrets) {
          upload = new Upload(cancellation, transfer.onUploadProgress)
          wire = await serialise(request, secrets, queryStyle, upload)
        }
        const signing = withCredentials(wire, credentials, call)
        wire = isPromise(signing) ? await signing : signing
        if (cancellation.cancelled) throw cancellation.reason
        if (upload) wire = upload.watch(wire)

        if (hops === 0) {
          if (events.has('request')) events.emit('request', callEvent(original, attempt))
          if (events.has('response')) startedAt = performance.now()
        }
        call.mayHaveChanged = true
        call.sent++
        const mayFollow = blind && isSafeToFollowBlindly(request, credentials)
        const reading = { stream, maxBodySize: limits.bodySize, mayFollow, isRead: isRead(original) }
        const answer = await transport.send(
          new OutgoingRequest(request, wire, reading, cancellation, call, bases),
        )
        const { status, headers = {}, url = request.url } = answer
        let body = (answer.body ?? NO_BYTES) as Uint8Array | ReadableStream<Uint8Array>
        upload?.answered()

        const location = follows && isRedirectStatus(status) && headers.location
        const next = location && redirected(request, wire.url, status, location)
        if (next) assertNotMoved(request, next, status)
        else if (answer.url && request.method === 'POST') {
          await assertNotMovedUnseen(
            request,
            wire.url,
            new ApiResponse(status, headers, body, url),
            (probe) => {
              // As the browser did, which drops them at another origin.
              const isHome = origin !== undefined && isOn(origin, probe.url)
              const kept = isHome ? credentials : undefined
              const sent = isHome ? probe : { ...probe, headers: withoutSecretHeaders(probe.headers) }
              return exchange(sent, { ...call, credentials: kept, transfer: {} }, cancellation)
            },
          )
        }
        // A browser does not tell which kind of redirect it followed.
        if (next ? next.method !== request.method : answer.url && request.method !== 'GET')
          call.carriedOut = true
        if (next) {
          if (hops >= limits.redirects) {
            throw new LimitError(`more than ${limits.redirects} redirects; raise limits.redirects`)
          }
          upload?.close()
          upload = undefined
          request = next
          continue
        }

        if (stream && status >= 200 && status < 300) {
          const reader = countingReader(body, headers, transfer.onDownloadProgress)
          if (transfer.stream) body = streamToCaller(reader, original, call, cancellation, timeout)
          else {
            cancellation.onCancel(() => reader.close())
            assertFits(request.method, status, headers, limits.bodySize)
            body = await readBody(reader, limits.bodySize)
          }
        }
        if (ArrayBuffer.isView(body)) upload?.close()
        // An answer past the time-out counts for nothing: another attempt may be under way.
        if (cancellation.cancelled) throw cancellation.reason
        // After a redirect, the refusal is of another request than the write.
        if (hops === 0 && !answer.url && changedNothing(status)) call.mayHaveChanged = mayHaveChanged
        if (startedAt !== undefined) {
          const duration = performance.now() - startedAt
          events.emit('response', { ...callEvent(original, attempt), status, duration })
        }
        return new ApiResponse(status, headers, body, url)
      }
    } catch (error) {
      if (!(error instanceof ConnectionError) || error.sent || cancellation.cancelled) throw error
      if (hops > 0) throw new ConnectionError(`after a redirect, ${error.message}`, { cause: error.cause })
      call.mayHaveChanged = mayHaveChanged
      call.sent = sentBefore
      throw error
    }
  }
  return exchange
}
