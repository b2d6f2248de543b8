import 'reflect-metadata';
import {
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  Module,
  Post,
  Req,
  Res,
  UseGuards,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { adminPage, notes, PORT, sessionCookie, signInPage, userOf } from 'example-shared/site';
import type { Request, Response } from 'express';
import { gate } from './support.js';

const whoIs = (req: Request) => req.supportUser ?? userOf(req.headers.cookie); // glue

class SignedIn implements CanActivate {
  canActivate = (context: ExecutionContext) => Boolean(whoIs(context.switchToHttp().getRequest()));
}

@Controller('sign-in')
class SignInController {
  @Get() show() {
    return signInPage;
  }

  @Post() signIn(@Req() req: Request, @Res() res: Response) {
    res.set('set-cookie', sessionCookie(req.body.password)).redirect(303, '/admin');
  }
}

@Controller('admin')
@UseGuards(SignedIn)
class AdminController {
  @Get() show(@Req() req: Request) {
    return adminPage(whoIs(req) ?? { name: '' });
  }

  @Post() add(@Req() req: Request, @Res() res: Response) {
    notes.push(req.body.note);
    res.redirect(303, '/admin');
  }
}

@Module({ controllers: [SignInController, AdminController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
app.use(gate); // glue
await app.listen(PORT, '127.0.0.1');
