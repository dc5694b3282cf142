import { Injectable } from '@nestjs/common'
import type { TokenSource } from '@restwright/core'
import { Settings } from './settings.ts'

/** Asked on every request to the API. As a provider, it can inject a vault, a database or a session. */
@Injectable()
export class BlogTokens implements TokenSource {
  constructor(private readonly settings: Settings) {}

  getToken(): string {
    return this.settings.blogToken
  }
}
