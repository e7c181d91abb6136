import { Duration, RemovalPolicy, Validations } from 'aws-cdk-lib';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { RESULTS, WORK } from '../functions/keys.ts';

/** Work files and replaced results expire. Uploads stay, even when the stack is removed. */
export function newBucket(scope: Construct, retention: Duration, ofResults: Duration | undefined): Bucket {
  const bucket = new Bucket(scope, 'Bucket', {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    encryption: BucketEncryption.S3_MANAGED,
    enforceSSL: true,
    versioned: true,
    removalPolicy: RemovalPolicy.RETAIN,
    lifecycleRules: [
      { prefix: WORK, expiration: retention, noncurrentVersionExpiration: Duration.days(1) },
      { prefix: RESULTS, ...(ofResults && { expiration: ofResults }), noncurrentVersionExpiration: Duration.days(1) },
      { abortIncompleteMultipartUploadAfter: Duration.days(1), expiredObjectDeleteMarker: true },
    ],
  });
  Validations.of(bucket).acknowledge({
    id: 'AwsSolutions-S1',
    reason: 'Access logs would mostly record work files. A firm that needs them passes in its own bucket.',
  });
  return bucket;
}
