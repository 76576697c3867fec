import { createHmac } from "node:crypto";
import { join } from "node:path";
import * as nest from "@nestjs/common";
import { ConfigModule, ConfigService, registerAs } from "@nestjs/config";
import { DiscoveryModule, HttpAdapterHost, ModuleRef as NestModuleRef, Reflector } from "@nestjs/core";
import { JwtModule, JwtService } from "@nestjs/jwt";
import { Inject, Injectable, Test } from "./framework";
import { attempt, different, moduleOf, pause, same, start, value } from "./scenario";

const envFilePath = join(__dirname, "settings.txt");

same(
  "@nestjs/config reads a file, async factories and features",
  async () => {
    const mail = registerAs("mail", () => ({ retries: 3 }));
    const load = [() => pause().then(() => ({ shop: { currency: "EUR" } }))];
    @Injectable()
    class Mailer {
      settings: unknown[];
      constructor(config: ConfigService, @Inject(mail.KEY) own: object) {
        this.settings = [
          ...["SHOP_PORT", "shop.currency", "mail.retries"].map((key) => config.get(key)),
          own,
        ];
      }
    }
    const app = await start({
      imports: [
        moduleOf({ imports: [ConfigModule.forFeature(mail)], providers: [Mailer] }),
        ConfigModule.forRoot({ envFilePath, load, isGlobal: true }),
      ],
    });
    return app.get(Mailer).settings;
  },
  ["8080", "EUR", 3, { retries: 3 }],
);

same(
  "@nestjs/config's validation fails the start",
  () => {
    const validate = () => Promise.reject(new Error("SHOP_NAME is required"));
    const imports = [ConfigModule.forRoot({ envFilePath, validate })];
    return start({ imports }).catch(({ message }) => message.includes("SHOP_NAME is required"));
  },
  true,
);

@Injectable()
class Sessions {
  constructor(readonly jwt: JwtService) {}
}

function sessionsModule() {
  const jwt = JwtModule.registerAsync({
    imports: [ConfigModule],
    inject: [ConfigService],
    useFactory: (config) => ({ secret: config.getOrThrow("TOKEN_SECRET"), signOptions: { expiresIn: 60 } }),
  });
  return {
    imports: [ConfigModule.forRoot({ envFilePath }), moduleOf({ imports: [jwt], providers: [Sessions] })],
  };
}

function isSignedWith(secret, token) {
  const [header, payload, signature] = token.split(".");
  return createHmac("sha256", secret).update(`${header}.${payload}`).digest("base64url") === signature;
}

same(
  "@nestjs/jwt signs and verifies with a secret from ConfigService",
  async () => {
    const { jwt } = (await start(sessionsModule())).get(Sessions);
    const token = await jwt.signAsync({ sub: "user-1" });
    const { sub, exp, iat } = await jwt.verifyAsync(token);
    const foreign = await jwt.signAsync({ sub: "user-2" }, { secret: "another" });
    return [
      sub,
      exp - iat,
      isSignedWith("not-a-real-secret", token),
      await attempt(() => jwt.verifyAsync(foreign)),
    ];
  },
  ["user-1", 60, true, "refused"],
);

same(
  "a test overrides ConfigService inside the published modules",
  async () => {
    const module = await Test.createTestingModule(sessionsModule())
      .overrideProvider(ConfigService)
      .useValue({ getOrThrow: () => "mocked" })
      .compile();
    return isSignedWith("mocked", module.get(Sessions).jwt.sign({}));
  },
  true,
);

same(
  "NestJS's ModuleRef and Reflector can be injected",
  async () => {
    @nest.SetMetadata("role", "admin")
    @Injectable()
    class Service {
      constructor(
        readonly ref: NestModuleRef,
        readonly reflector: Reflector,
      ) {}
    }
    const app = await start({ providers: [Service, value("A", 1)] });
    const { ref, reflector } = app.get(Service);
    const isDefault = ref.introspect("A").scope === nest.Scope.DEFAULT;
    return [ref.get("A"), isDefault, reflector.get("role", Service), reflector === app.get(Reflector)];
  },
  [1, true, "admin", true],
);

same(
  "decorators of both kinds mix on one class and along its ancestors",
  async () => {
    @nest.Injectable({ scope: nest.Scope.TRANSIENT })
    class Parent {
      @nest.Inject("A") a: number;
      @nest.Optional() @Inject("none") none = "initial";
      constructor(
        @Inject("B") readonly b: number,
        @nest.Inject("A") readonly c: number,
      ) {}
    }
    class Child extends Parent {
      @Inject("B") d: number;
    }
    const app = await start({ providers: [Child, value("A", 1), value("B", 2)] });
    return [await app.resolve(Child), await attempt(() => app.get(Child))];
  },
  [{ a: 1, b: 2, c: 1, d: 2, none: "initial" }, "refused"],
);

function lacking(name, metadata) {
  different(
    `a module that needs ${name} gets an error that points to @tenon/nest`,
    { nest: "started", tenon: true },
    () =>
      start(metadata).then(
        () => "started",
        ({ message }) => new RegExp(`${name}.*@tenon/nest`, "s").test(message),
      ),
  );
}

@nest.Module({})
class WithMiddleware {
  configure() {}
}

lacking("ModulesContainer", { imports: [DiscoveryModule] });
lacking("HttpAdapterHost", { providers: [{ provide: "A", useExisting: HttpAdapterHost }] });
lacking("APP_GUARD", { providers: [value("APP_GUARD", { canActivate: () => false })] });
lacking("middleware", { imports: [WithMiddleware] });
