import { Module } from 'tenon';
import { StaffGuard } from './staff.guard';

@Module({ providers: [StaffGuard], exports: [StaffGuard] })
export class StaffModule {}
