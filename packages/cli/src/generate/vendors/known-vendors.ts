/** What an API does that its description does not say, or says wrongly. */
export interface VendorFacts {
  /** A JSON response with `false` under this key is a failure, whatever its status. */
  readonly failureFlag?: string
  /** A parameter that repeats the credentials, and so need not be given. */
  readonly credentialParameter?: string
  /** A form field with these words in its description is a file. */
  readonly filePhrase?: string
  /** Operations that return text in place of their JSON, if the request asks for that. */
  readonly mayReturnText?: readonly string[]
  /** Lists and objects in queries and forms are written as `list[]=1` and `object[key]=1`. */
  readonly usesBrackets?: true
  /** Further values in a request's body that ask for a stream of events. */
  readonly streamSwitches?: Readonly<Record<string, string>>
  /** A watch sends `{ type, object }` with one of these types and an item of the list. */
  readonly watchTypes?: readonly string[]
}

interface Vendor {
  readonly name: string
  readonly title: RegExp
  readonly host?: RegExp
  readonly facts: VendorFacts
}

/** Only what no general rule can tell. Each entry follows the vendor's official client. */
export const VENDORS: readonly Vendor[] = [
  {
    name: 'Kubernetes',
    title: /^Kubernetes\b/,
    facts: { watchTypes: ['ADDED', 'MODIFIED', 'DELETED', 'BOOKMARK'] },
  },
  {
    name: 'OpenAI',
    title: /^OpenAI API$/,
    host: /^api\.openai\.com$/,
    facts: {
      usesBrackets: true,
      streamSwitches: { stream_format: 'sse' },
      mayReturnText: ['POST /audio/transcriptions', 'POST /audio/translations'],
    },
  },
  {
    name: 'Slack',
    title: /^Slack Web API$/,
    host: /^slack\.com$/,
    facts: { failureFlag: 'ok', credentialParameter: 'token', filePhrase: 'via `multipart/form-data`' },
  },
]
