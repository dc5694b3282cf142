import KeyvRedis from '@keyv/redis'
import { Injectable, Module } from '@nestjs/common'
import type { Coordinator } from '@restwright/core'
import { redisCoordinator } from '@restwright/core/redis'
import { Keyv } from 'keyv'
import { Settings } from './settings.ts'

/** What instances share: one cache, one token, and word of each write. One instance alone needs none of it. */
@Injectable()
export class Sharing {
  readonly store: Keyv | undefined
  readonly coordinator: Coordinator | undefined
  readonly #redis: KeyvRedis<string> | undefined

  constructor({ redisUrl: url }: Settings) {
    if (url === undefined) return
    this.#redis = new KeyvRedis(url)
    this.store = new Keyv(this.#redis)
    this.coordinator = redisCoordinator({ url, prefix: 'restwright-demo' })
  }

  /** By force, since a Redis that is down would never answer. */
  async disconnect(): Promise<void> {
    await this.#redis?.disconnect(true)
  }
}

@Module({ providers: [Sharing], exports: [Sharing] })
export class SharingModule {}
