import { InjectionToken } from 'tenon';

export const HOST = new InjectionToken<string>('HOST');
export const PORT = new InjectionToken<number>('PORT');
export const DATABASE_URL = new InjectionToken<string>('DATABASE_URL');
