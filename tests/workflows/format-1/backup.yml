---
format: 1
created: '2026-12-21T05:10:32.816288+00:00'
count: 6
routers:
  ietf:
    dialect: rfc9020
    address: 127.0.0.1 port 45105
    sha256:
      variables.yml: fef2553e96adadfcc8f913b72c1309749223645dcdd18211e26140a81dbb531c
      reply-1.xml: 6985f71d6df81d29e33a850e012d799e45e1ce553246b9d5bd75c5990d52fadb
  draft:
    dialect: draft29
    address: 127.0.0.1 port 34709
    sha256:
      variables.yml: ad2b7049033f1a97d5536a15ee298c3cd2223188b20ef85bf39efd645ed8a352
      reply-1.xml: a2ac7c9c5627232170fcf6e0e33d6cbd5380dae9d5a99e560fba716a3c25990d
  xe:
    dialect: iosxe
    address: 127.0.0.1 port 34631
    sha256:
      variables.yml: 381b3920291b9d8ea1c55f5aa7436343169a248aabbeb2acfd403bb1aebc2394
      reply-1.xml: 05bae8e051f0264f93460e6658ca3cf7b0978d9a30e0e71d47c99648c5cc3fc3
  xr:
    dialect: iosxr
    address: 127.0.0.1 port 35573
    sha256:
      variables.yml: 99f26a2dbc46446f0baf016ad124c3b162cda5e49d8b3fe5c6df0697ae4be093
      reply-1.xml: 15a6b41857c933e88b58e09af89144af23f1c691d4c926524dba1917773e76e3
      reply-2.xml: 64ecf282440103403f357502d9528251c3f336a3473a48c28b3e0bbae205cb14
  junos:
    dialect: junos
    address: 127.0.0.1 port 43487
    sha256:
      variables.yml: 023ae96332545248b4781673025a26ee349d347276fa07b23585bbc5a511397f
      reply-1.xml: 1d2bd65087915f4a5e89143306eea7c50916f6e16d5599dcd6e94de3607af42e
      reply-2.xml: b422b7a2e0ec7b8a3f7dd91a96bf14efc1275f3bb472290003e2915cd8ae6ba6
  sros:
    dialect: sros
    address: 127.0.0.1 port 45463
    sha256:
      variables.yml: 2c02ca11dc12c63e241361102a55512ad7159499aca65902f7e385d36ce8fceb
      reply-1.xml: 98f814131ace2f665df87c58eb193583c0fcd8bed54071ff0e939c84e904af75
      reply-2.xml: 803a262554396b86f615f35178b28f52f53621f7de91dc0ec8ed41a159a60ec9
