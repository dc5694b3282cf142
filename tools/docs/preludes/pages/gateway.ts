import type { CanActivate, Type } from '@nestjs/common'
import type { AppRequest } from '../app.ts'

export declare const RolesGuard: Type<CanActivate>
export declare function Roles(...roles: string[]): MethodDecorator
export declare class Owners {
  owns(user: AppRequest['user'], postId: string | undefined): Promise<boolean>
}
