import { Inject, Injectable } from '@nestjs/common'
import { type HealthIndicatorResult, HealthIndicatorService } from '@nestjs/terminus'
import {
  type AnyApi,
  type CallOptions,
  type Client,
  DefinitionError,
  HttpError,
  InputError,
  RestwrightError,
} from '@restwright/core'
import { unmapped } from '@restwright/core/internal/gateway'

/** The request by which `pingCheck` judges an API. */
export interface PingCheckOptions extends Pick<CallOptions, 'auth' | 'headers' | 'context'> {
  /** Relative to the base URL. Default: `'/'`. */
  path?: string
  /** Default: `'GET'`. */
  method?: 'GET' | 'HEAD'
  /** For the whole check, with any wait for a token or a throttle. Default: 5,000. */
  timeout?: number
}

/** Tells Terminus whether an API answers. Provide it in a module that imports `TerminusModule`. */
@Injectable()
export class RestwrightHealthIndicator {
  constructor(@Inject(HealthIndicatorService) private readonly indicators: HealthIndicatorService) {}

  /**
   * Sends one request past the cache. A failure is reported by its code and status alone.
   *
   * @example
   * this.health.check([() => this.apis.pingCheck('blog', this.blogApi, { path: '/health' })])
   */
  async pingCheck<const Key extends string>(
    key: Key,
    client: Pick<Client<AnyApi>, '$raw'>,
    { path = '/', timeout = 5000, ...options }: PingCheckOptions = {},
  ): Promise<HealthIndicatorResult<Key>> {
    const indicator = this.indicators.check(key)
    try {
      await client.$raw({
        ...options,
        path,
        responseFormat: 'text',
        timeout,
        deadline: timeout,
        cache: false,
        retry: false,
      })
      return indicator.up()
    } catch (thrown) {
      const error = unmapped(thrown)
      // A mistake in the check says nothing of the API.
      if (error instanceof InputError || error instanceof DefinitionError) throw error
      const code = error instanceof RestwrightError ? error.code : 'UNKNOWN'
      return indicator.down({ code, ...(error instanceof HttpError && { statusCode: error.status }) })
    }
  }
}
