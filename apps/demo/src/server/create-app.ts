import type { INestApplication } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { NestExpressApplication } from '@nestjs/platform-express'
import { AppModule } from './app.module.ts'
import type { Settings } from './settings.ts'

/** The gateway, and the built page beside it. */
export async function createApp(settings: Settings, pageFolder: string): Promise<INestApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.register(settings), {
    logger: ['error', 'warn'],
    forceCloseConnections: true,
  })
  return app.useStaticAssets(pageFolder)
}
