import type { CanActivate, Type } from '@nestjs/common'
import type { AppRequest } from '../app.ts'

export { Post } from '@nestjs/common'

export declare const WebhookSignatureGuard: Type<CanActivate>
export declare class AccessService {
  maySee(user: AppRequest['user'], path: string): Promise<boolean>
}
