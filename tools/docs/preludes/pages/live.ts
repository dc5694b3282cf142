import type { AppRequest } from '../app.ts'

export declare class AccessService {
  maySee(user: AppRequest['user'], path: string): Promise<boolean>
}
