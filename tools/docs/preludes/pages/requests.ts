export declare const path: string
export declare const cert: Buffer
export declare const key: Buffer
