/** In an app of your own, this is `ConfigService`. */
export abstract class Settings {
  abstract readonly blogUrl: string
  abstract readonly blogToken: string
}
