/** In an app of your own, this is `ConfigService`. */
export abstract class Settings {
  abstract readonly blogUrl: string
  abstract readonly oauth: { issuer: string; clientId: string; clientSecret: string }
  /** Where several instances run, the Redis that they share. */
  abstract readonly redisUrl: string | undefined
  /** How long to wait for that Redis before going on without it. */
  abstract readonly storeTimeout: number
}
