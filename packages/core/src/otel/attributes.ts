import type { Attributes } from '@opentelemetry/api'
import { REDACTED, redactUrl } from '../errors/redact.ts'
import type { ApiRequest } from '../http/request.ts'

export const KNOWN_METHODS: readonly string[] = [
  'CONNECT',
  'DELETE',
  'GET',
  'HEAD',
  'OPTIONS',
  'PATCH',
  'POST',
  'PUT',
  'QUERY',
  'TRACE',
]

interface Description {
  readonly name: string
  /** With few enough values for a metric. */
  readonly common: Attributes
  readonly spanOnly: Attributes
}

/** An attempt in the terms of the HTTP client semantic conventions. */
export function describeAttempt(
  request: ApiRequest,
  resendCount: number,
  knownMethods: readonly string[],
): Description {
  const { method, url } = request
  const { hostname, port, protocol } = new URL(url)
  const known = knownMethods.includes(method)
  const template = templateOf(request)
  return {
    name: (known ? method : 'HTTP') + (template ? ` ${template}` : ''),
    common: {
      'http.request.method': known ? method : '_OTHER',
      'server.address': hostname.replace(/^\[|\]$/g, ''),
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
      ...(template && { 'url.template': template }),
    },
    spanOnly: {
      'url.full': redactUrl(url, request.template).replaceAll(REDACTED, 'REDACTED'),
      'restwright.api': request.api,
      'restwright.operation': request.operation,
      ...(!known && { 'http.request.method_original': method }),
      ...(resendCount > 0 && { 'http.request.resend_count': resendCount }),
    },
  }
}

/** A raw path without placeholders may hold ids, and would make a name and a time series for each. */
function templateOf({ operation, template }: ApiRequest): string | undefined {
  const path = template.replace(/^(\w+:)?\/\/[^/]*|\?.*/g, '')
  return operation === '$raw' && !path.includes('{') ? undefined : path || '/'
}
