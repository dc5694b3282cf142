import { Injectable } from '@nestjs/common'
import { clientCredentials } from '@restwright/core/oauth'
import type { RestwrightClientOptions, RestwrightOptionsFactory } from '@restwright/nest'
import type { blog } from '../blog.ts'
import { Settings } from './settings.ts'
import { Sharing } from './sharing.module.ts'

/** All that the definition leaves out: where the API is, how to get a token, and what instances share. */
@Injectable()
export class BlogOptions implements RestwrightOptionsFactory<typeof blog> {
  constructor(
    private readonly settings: Settings,
    private readonly sharing: Sharing,
  ) {}

  createRestwrightOptions(): RestwrightClientOptions<typeof blog> {
    const { store, coordinator } = this.sharing
    const { blogUrl, oauth, storeTimeout } = this.settings
    return {
      baseUrl: blogUrl,
      tokenProvider: clientCredentials({ ...oauth, store, storeTimeout }),
      // Every token stands for this app, so cached reads may outlive the token that fetched them.
      cache: { store, storeTimeout, scope: () => 'app' },
      coordinator,
      afterClose: () => this.sharing.disconnect(),
    }
  }
}
