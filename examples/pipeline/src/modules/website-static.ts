// A static site: a public S3 bucket that serves it, and a job that copies `src` there.
import { writeFile } from "node:fs/promises";
import { join, posix } from "node:path";
import { Inject, Injectable, Module } from "@tenon/modules";
import { z } from "zod";
import {
  type Builder,
  BUILDER,
  type BuildResult,
  hclString,
  RESOURCE,
  type Resource,
  shellWord,
  toYaml,
} from "../index.js";

const Options = z.strictObject({
  bucket: z
    .string()
    .regex(
      /^(?!.*\.\.)[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/,
      "Give 3 to 63 lower-case letters, digits, dots or hyphens.",
    )
    .optional(),
  index: z
    .string()
    .regex(/^[^/]+$/, "Give a file's name, without a folder.")
    .default("index.html"),
  error: z.string().min(1).optional(),
});

export const versionCompatibility = "1.0.0";

export function validate(options: unknown): void {
  Options.parse(options);
}

/** The options of the resource that is being built, with their defaults. */
@Injectable()
class Site {
  readonly bucket: string;
  readonly index: string;
  readonly error: string;

  constructor(@Inject(RESOURCE) { options, slug }: Resource) {
    const { bucket = slug, index, error = index } = Options.parse(options);
    this.bucket = bucket;
    this.index = index;
    this.error = error;
  }
}

@Injectable()
class SiteBuilder implements Builder {
  constructor(
    @Inject(RESOURCE) private readonly resource: Resource,
    private readonly site: Site,
  ) {}

  async build(): Promise<BuildResult> {
    const { id, paths } = this.resource;
    if (paths.src === ".")
      throw new Error("Its src is the whole repository, which would become public. Give a folder.");
    const job = posix.join(paths.res, "deploy.gitlab-ci.yml");
    await writeFile(join(paths.repo, paths.res, "main.tf"), this.bucket());
    await writeFile(join(paths.repo, paths.build, `${id}.tf`), `module "${id}" {\n  source = "./${id}"\n}\n`);
    await writeFile(join(paths.repo, job), toYaml({ [`deploy:${id}`]: this.deployJob() }));
    return { gitlabCiInclude: job };
  }

  private deployJob(): object {
    const { id, paths } = this.resource;
    const [from, to] = [`./${paths.src}`, `s3://${this.site.bucket}`].map(shellWord);
    return {
      stage: "deploy",
      image: { name: "amazon/aws-cli:latest", entrypoint: [""] },
      resource_group: id,
      script: [`aws s3 sync ${from} ${to} --delete --no-follow-symlinks`],
      rules: [{ if: "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH" }],
    };
  }

  private bucket(): string {
    const { bucket, index, error } = this.site;
    return `terraform {
  required_providers {
    aws = {
      source  = "hashicorp/aws"
      version = ">= 5.0, < 7.0"
    }
  }
}

resource "aws_s3_bucket" "site" {
  bucket = ${hclString(bucket)}
}

resource "aws_s3_bucket_website_configuration" "site" {
  bucket = aws_s3_bucket.site.id

  index_document {
    suffix = ${hclString(index)}
  }

  error_document {
    key = ${hclString(error)}
  }
}

resource "aws_s3_bucket_public_access_block" "site" {
  bucket                  = aws_s3_bucket.site.id
  block_public_acls       = true
  ignore_public_acls      = true
  block_public_policy     = false
  restrict_public_buckets = false
}

resource "aws_s3_bucket_policy" "site" {
  bucket     = aws_s3_bucket.site.id
  depends_on = [aws_s3_bucket_public_access_block.site]

  policy = jsonencode({
    Version = "2012-10-17"
    Statement = [{
      Effect    = "Allow"
      Principal = "*"
      Action    = "s3:GetObject"
      Resource  = "\${aws_s3_bucket.site.arn}/*"
    }]
  })
}

output "endpoint" {
  value = aws_s3_bucket_website_configuration.site.website_endpoint
}
`;
  }
}

@Module({ providers: [Site, { provide: BUILDER, useClass: SiteBuilder }], exports: [BUILDER] })
export default class WebsiteStaticModule {}
