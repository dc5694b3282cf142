import type { Authenticator, CallContext, ClientOptions, TokenProvider } from '@restwright/core'
import { isAuthenticator, isObject, isPromise } from '@restwright/core/internal/gateway'
import { UnboundCallError } from '../request/unbound-call-error.ts'
import type { RestwrightClientOptions } from './module-options.ts'

type Auth = ClientOptions['auth']

/** Whether anything that decides whose data a call gets is able to read its request. */
export function mayBePerUser(options: RestwrightClientOptions): boolean {
  const layers = [options, ...Object.values(options.overrides ?? {})] as (
    | RestwrightClientOptions
    | undefined
  )[]
  const readers = layers.flatMap((layer) => [
    ...authenticatorsIn(layer?.auth).map((authenticator) => Reflect.get(authenticator, 'authenticate')),
    (layer?.cache || undefined)?.scope,
  ])
  return [tokenReader(options.tokenProvider), ...readers].some(takesArguments)
}

/** Where an authenticator fails for lack of a request, its error says how to give one. */
export function explainUnbound(auth: Auth, ownContext: () => object): Auth {
  if (!isObject(auth)) return auth
  const explain = (entry: unknown): unknown =>
    isAuthenticator(entry) ? explaining(entry, ownContext) : entry
  if (isAuthenticator(auth)) return explain(auth) as Auth
  return Object.fromEntries(Object.entries(auth).map(([name, entry]) => [name, explain(entry)])) as Auth
}

function explaining(authenticator: Authenticator, ownContext: () => object): Authenticator {
  return {
    authenticate(context) {
      // By its descriptor: a live stream watches who reads `request`, to tell whether credentials are per user.
      const given = Object.getOwnPropertyDescriptor(context, 'request')
      if (given?.get !== undefined || given?.value !== undefined) return authenticator.authenticate(context)
      let wasAsked = false
      const watched: CallContext = {
        ...context,
        get request() {
          wasAsked = true
          return undefined
        },
      }
      const refuse = (cause: unknown): never => {
        // A job that names its user in a context of its own has failed for another reason.
        const usual = { api: true, operation: true, ...ownContext() }
        const isUnbound = wasAsked && Object.keys(context).every((key) => key in usual)
        if (!isUnbound || cause instanceof UnboundCallError) throw cause
        throw new UnboundCallError('the provider of credentials', { cause })
      }
      try {
        const credentials = authenticator.authenticate(watched)
        return isPromise(credentials) ? Promise.resolve(credentials).catch(refuse) : credentials
      } catch (error) {
        return refuse(error)
      }
    },
  }
}

function authenticatorsIn(auth: Auth): Authenticator[] {
  return isObject(auth) ? [auth, ...Object.values(auth)].filter(isAuthenticator) : []
}

function tokenReader(provider: TokenProvider | undefined): unknown {
  if (typeof provider !== 'object') return provider
  // Of the OAuth providers, the one that signs no one in acts for the app.
  return '$expires' in provider && !('startSignIn' in provider)
    ? undefined
    : Reflect.get(provider, 'getToken')
}

/** By its source, since `length` leaves out rest and default parameters. */
function takesArguments(reader: unknown): boolean {
  if (typeof reader !== 'function') return false
  const source = Function.prototype.toString.call(reader)
  return !/^[^(=]*\(\s*\)/.test(source) || /\barguments\b|\[native code]/.test(source)
}
