# Written by `cargo xtask regen`. Corrections belong in overlay/.
openapi: 3.0.3
info: {title: UniBee merchant API, version: contract}
x-format: 1
paths:
  "/merchant/amount_multi_currencies_exchange":
    post:
      x-editions: {cloud: "e56acaac", self-hosted: "e56acaac"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "currency"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "49e96d7c", self-hosted: "49e96d7c"}}
                "currency": {type: string, x-editions: {cloud: "178b7b24", self-hosted: "178b7b24"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "multiCurrencyConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrency"}]}, x-editions: {cloud: "f5804907", self-hosted: "f5804907"}}
  "/merchant/auth/session_login":
    post:
      x-editions: {cloud: "6a5ae428", self-hosted: "6a5ae428"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["session"]
              properties:
                "session": {type: string, x-editions: {cloud: "7d7d6f96", self-hosted: "7d7d6f96"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "return_url": {type: string, x-editions: {cloud: "2c18ff7d", self-hosted: "2c18ff7d"}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/clear_totp":
    post:
      x-editions: {cloud: "42a8e1ce", self-hosted: "42a8e1ce"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "totpResumeCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "totpResumeCode": {type: string, x-editions: {cloud: "79fea55a", self-hosted: "79fea55a"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/login":
    post:
      x-editions: {cloud: "9ba0056a", self-hosted: "b233b4ce"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "password"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "password": {type: string, x-editions: {cloud: "11c8b5c4", self-hosted: "11c8b5c4"}}
                "provider": {type: string, x-editions: {cloud: "97463928", self-hosted: "97463928"}}
                "providerId": {type: string, x-editions: {cloud: "26d18fdb", self-hosted: "26d18fdb"}}
                "totpCode": {type: string, x-editions: {cloud: "d6967a54", self-hosted: "d6967a54"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/loginOTP":
    post:
      x-editions: {cloud: "5597560a", self-hosted: "5597560a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/loginOTPVerify":
    post:
      x-editions: {cloud: "52c3bb98", self-hosted: "52c3bb98"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "verificationCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "verificationCode": {type: string, x-editions: {cloud: "5da74159", self-hosted: "5da74159"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/oauth/github":
    get:
      x-editions: {cloud: "d78cf946", self-hosted: "d78cf946"}
      parameters:
        - {name: "githubCode", in: query, schema: {type: string, x-editions: {cloud: "c69c9ce2", self-hosted: "c69c9ce2"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "sign": {type: string, x-editions: {cloud: "0c9618e9", self-hosted: "0c9618e9"}}
                      "userInfo": {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.auth.GitHubUserInfo"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/auth/sso/oauth/google":
    get:
      x-editions: {cloud: "a3983fe0", self-hosted: "a3983fe0"}
      parameters:
        - {name: "googleCode", in: query, schema: {type: string, x-editions: {cloud: "b44b6400", self-hosted: "b44b6400"}}}
        - {name: "redirectUri", in: query, schema: {type: string, x-editions: {cloud: "1b5e2891", self-hosted: "1b5e2891"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "sign": {type: string, x-editions: {cloud: "0c9618e9", self-hosted: "0c9618e9"}}
                      "userInfo": {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.auth.GoogleUserInfo"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/auth/sso/oauth/login":
    post:
      x-editions: {cloud: "62baa626", self-hosted: "62baa626"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "totpCode": {type: string, x-editions: {cloud: "d6967a54", self-hosted: "d6967a54"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/oauth/members":
    get:
      x-editions: {cloud: "fd9452c7", self-hosted: "fd9452c7"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMembers": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}]}, x-editions: {cloud: "c6e0ce8f", self-hosted: "c6e0ce8f"}}
  "/merchant/auth/sso/oauth/register":
    post:
      x-editions: {cloud: "2c8fdb92", self-hosted: "2c8fdb92"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "companyName": {type: string, x-editions: {cloud: "b4836224", self-hosted: "b4836224"}}
                "countryCode": {type: string, x-editions: {cloud: "8cd353ff", self-hosted: "8cd353ff"}}
                "countryName": {type: string, x-editions: {cloud: "6aa1810c", self-hosted: "6aa1810c"}}
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "firstName": {type: string, x-editions: {cloud: "e3a44c0b", self-hosted: "e3a44c0b"}}
                "lastName": {type: string, x-editions: {cloud: "9a7baab8", self-hosted: "9a7baab8"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "password": {type: string, x-editions: {cloud: "b5ba2f6a", self-hosted: "b5ba2f6a"}}
                "phone": {type: string, x-editions: {cloud: "dee66436", self-hosted: "dee66436"}}
                "userName": {type: string, x-editions: {cloud: "8b265a1b", self-hosted: "8b265a1b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/oauth/setup":
    post:
      x-editions: {cloud: "ec7bedf9", self-hosted: "ec7bedf9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "setupToken"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "newPassword": {type: string, x-editions: {cloud: "7b619cf8", self-hosted: "7b619cf8"}}
                "setupToken": {type: string, x-editions: {cloud: "f76c7b75", self-hosted: "f76c7b75"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/passwordForgetOTP":
    post:
      x-editions: {cloud: "4019c909", self-hosted: "4019c909"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/passwordForgetOTPVerify":
    post:
      x-editions: {cloud: "a30f2433", self-hosted: "a30f2433"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "newPassword", "verificationCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "newPassword": {type: string, x-editions: {cloud: "7b619cf8", self-hosted: "7b619cf8"}}
                "verificationCode": {type: string, x-editions: {cloud: "5da74159", self-hosted: "5da74159"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/passwordForgetTotpVerify":
    post:
      x-editions: {cloud: "057c7858", self-hosted: "057c7858"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "newPassword", "totpCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "newPassword": {type: string, x-editions: {cloud: "7b619cf8", self-hosted: "7b619cf8"}}
                "totpCode": {type: string, x-editions: {cloud: "d6967a54", self-hosted: "d6967a54"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/passwordSetup":
    post:
      x-editions: {cloud: "d4f3d617", self-hosted: "d4f3d617"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "newPassword", "setupToken"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "newPassword": {type: string, x-editions: {cloud: "7b619cf8", self-hosted: "7b619cf8"}}
                "setupToken": {type: string, x-editions: {cloud: "f76c7b75", self-hosted: "f76c7b75"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/register":
    post:
      x-editions: {cloud: "30431b09", self-hosted: "30431b09"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "firstName", "lastName", "password"]
              properties:
                "companyName": {type: string, x-editions: {cloud: "b4836224", self-hosted: "b4836224"}}
                "countryCode": {type: string, x-editions: {cloud: "8cd353ff", self-hosted: "8cd353ff"}}
                "countryName": {type: string, x-editions: {cloud: "6aa1810c", self-hosted: "6aa1810c"}}
                "email": {type: string, x-editions: {cloud: "3827cec2", self-hosted: "3827cec2"}}
                "firstName": {type: string, x-editions: {cloud: "e3a44c0b", self-hosted: "e3a44c0b"}}
                "lastName": {type: string, x-editions: {cloud: "9a7baab8", self-hosted: "9a7baab8"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "password": {type: string, x-editions: {cloud: "b5ba2f6a", self-hosted: "b5ba2f6a"}}
                "phone": {type: string, x-editions: {cloud: "dee66436", self-hosted: "dee66436"}}
                "userName": {type: string, x-editions: {cloud: "8b265a1b", self-hosted: "8b265a1b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/auth/sso/registerVerify":
    post:
      x-editions: {cloud: "f561f527", self-hosted: "f561f527"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "verificationCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "768ae214", self-hosted: "768ae214"}}
                "verificationCode": {type: string, x-editions: {cloud: "5da74159", self-hosted: "5da74159"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365", self-hosted: "31bce365"}}
  "/merchant/auth/sso/register_email_check":
    post:
      x-editions: {cloud: "a29de43a", self-hosted: "a29de43a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "email": {type: string, x-editions: {cloud: "3827cec2", self-hosted: "3827cec2"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "valid": {type: boolean, x-editions: {cloud: "f5162206", self-hosted: "f5162206"}}
  "/merchant/auth/sso/register_without_verification":
    post:
      x-editions: {cloud: "1f9d9746"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "firstName", "lastName", "password"]
              properties:
                "companyName": {type: string, x-editions: {cloud: "b4836224"}}
                "countryCode": {type: string, x-editions: {cloud: "8cd353ff"}}
                "countryName": {type: string, x-editions: {cloud: "6aa1810c"}}
                "email": {type: string, x-editions: {cloud: "3827cec2"}}
                "firstName": {type: string, x-editions: {cloud: "e3a44c0b"}}
                "lastName": {type: string, x-editions: {cloud: "9a7baab8"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b"}}
                "password": {type: string, x-editions: {cloud: "b5ba2f6a"}}
                "phone": {type: string, x-editions: {cloud: "dee66436"}}
                "userName": {type: string, x-editions: {cloud: "8b265a1b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: ""}}
                      "token": {type: string, x-editions: {cloud: "31bce365"}}
  "/merchant/checkout/archive":
    post:
      x-editions: {cloud: "4ac7735a", self-hosted: "4ac7735a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["checkoutId"]
              properties:
                "checkoutId": {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/checkout/detail":
    post:
      x-editions: {cloud: "146a1774", self-hosted: "146a1774"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["checkoutId"]
              properties:
                "checkoutId": {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "146a1774", self-hosted: "146a1774"}
      parameters:
        - {name: "checkoutId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/checkout/edit_checkout":
    post:
      x-editions: {cloud: "ecd7ea67", self-hosted: "ecd7ea67"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["checkoutId"]
              properties:
                "checkoutId": {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}
                "data": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "0c21fca6", self-hosted: "0c21fca6"}}
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "stagingData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "57a779c9", self-hosted: "57a779c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/checkout/get_link":
    post:
      x-editions: {cloud: "5b1cf98e", self-hosted: "5b1cf98e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["checkoutId", "planId"]
              properties:
                "checkoutId": {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}
                "planId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "link": {type: string, x-editions: {cloud: "53bb8642", self-hosted: "53bb8642"}}
    get:
      x-editions: {cloud: "5b1cf98e", self-hosted: "5b1cf98e"}
      parameters:
        - {name: "checkoutId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "1c3240a1", self-hosted: "1c3240a1"}}}
        - {name: "planId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "", self-hosted: ""}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "link": {type: string, x-editions: {cloud: "53bb8642", self-hosted: "53bb8642"}}
  "/merchant/checkout/list":
    post:
      x-editions: {cloud: "91965575", self-hosted: "91965575"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "SearchKey": {type: string, x-editions: {cloud: "6c0e4c0e", self-hosted: "6c0e4c0e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckouts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}]}, x-editions: {cloud: "b9577e82", self-hosted: "b9577e82"}}
    get:
      x-editions: {cloud: "91965575", self-hosted: "91965575"}
      parameters:
        - {name: "SearchKey", in: query, schema: {type: string, x-editions: {cloud: "6c0e4c0e", self-hosted: "6c0e4c0e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckouts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}]}, x-editions: {cloud: "b9577e82", self-hosted: "b9577e82"}}
  "/merchant/checkout/new_checkout":
    post:
      x-editions: {cloud: "c82e4d8a", self-hosted: "c82e4d8a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "data": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "0c21fca6", self-hosted: "0c21fca6"}}
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "stagingData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "57a779c9", self-hosted: "57a779c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantCheckout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCheckout"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/country_config_list":
    post:
      x-editions: {cloud: "a47ea7e4", self-hosted: "a47ea7e4"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "configs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCountryConfig"}]}, x-editions: {cloud: "007ca017", self-hosted: "007ca017"}}
  "/merchant/credit/config_list":
    post:
      x-editions: {cloud: "efd0ffa6", self-hosted: "efd0ffa6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
                "types": {type: array, items: {type: integer}, x-editions: {cloud: "f98ed69c", self-hosted: "f98ed69c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}]}, x-editions: {cloud: "d62e3330", self-hosted: "d62e3330"}}
    get:
      x-editions: {cloud: "efd0ffa6", self-hosted: "efd0ffa6"}
      parameters:
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}}
        - {name: "types", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "f98ed69c", self-hosted: "f98ed69c"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}]}, x-editions: {cloud: "d62e3330", self-hosted: "d62e3330"}}
  "/merchant/credit/credit_account_list":
    get:
      x-editions: {cloud: "2d0dad54", self-hosted: "2d0dad54"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "55c2240c", self-hosted: "55c2240c"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "29e9992f", self-hosted: "29e9992f"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditAccountDetail"}]}, x-editions: {cloud: "eea35073", self-hosted: "eea35073"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/credit/credit_transaction_list":
    post:
      x-editions: {cloud: "85e7b365", self-hosted: "85e7b365"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["accountType"]
              properties:
                "accountType": {type: integer, x-editions: {cloud: "1945edfe", self-hosted: "1945edfe"}}
                "count": {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "currency": {type: string, x-editions: {cloud: "e795da4e", self-hosted: "e795da4e"}}
                "email": {type: string, x-editions: {cloud: "55c2240c", self-hosted: "55c2240c"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "sortField": {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "transactionTypes": {type: array, items: {type: integer}, x-editions: {cloud: "e82ae20a", self-hosted: "e82ae20a"}}
                "userId": {type: integer, x-editions: {cloud: "29e9992f", self-hosted: "29e9992f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditTransactions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditTransactionDetail"}]}, x-editions: {cloud: "f64d0c51", self-hosted: "f64d0c51"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "85e7b365", self-hosted: "85e7b365"}
      parameters:
        - {name: "accountType", in: query, required: true, schema: {type: integer, x-editions: {cloud: "1945edfe", self-hosted: "1945edfe"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "e795da4e", self-hosted: "e795da4e"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "55c2240c", self-hosted: "55c2240c"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "transactionTypes", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "e82ae20a", self-hosted: "e82ae20a"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "29e9992f", self-hosted: "29e9992f"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditTransactions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditTransactionDetail"}]}, x-editions: {cloud: "f64d0c51", self-hosted: "f64d0c51"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/credit/detail":
    post:
      x-editions: {cloud: "67098773", self-hosted: "67098773"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "9d777907", self-hosted: "9d777907"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditAccountDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "creditTransactions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}]}, x-editions: {cloud: "f64d0c51", self-hosted: "f64d0c51"}}
    get:
      x-editions: {cloud: "67098773", self-hosted: "67098773"}
      parameters:
        - {name: "id", in: query, required: true, schema: {type: integer, x-editions: {cloud: "9d777907", self-hosted: "9d777907"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditAccountDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "creditTransactions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}]}, x-editions: {cloud: "f64d0c51", self-hosted: "f64d0c51"}}
  "/merchant/credit/edit_config":
    post:
      x-editions: {cloud: "9f3cb58f", self-hosted: "9f3cb58f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "type"]
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "discountCodeExclusive": {type: integer, x-editions: {cloud: "26c45c52", self-hosted: "26c45c52"}}
                "exchangeRate": {type: integer, x-editions: {cloud: "adf90dd1", self-hosted: "adf90dd1"}}
                "logo": {type: string, x-editions: {cloud: "5beb2e6d", self-hosted: "5beb2e6d"}}
                "logoUrl": {type: string, x-editions: {cloud: "c607916f", self-hosted: "c607916f"}}
                "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "payoutEnable": {type: integer, x-editions: {cloud: "62c11c3f", self-hosted: "62c11c3f"}}
                "previewDefaultUsed": {type: integer, x-editions: {cloud: "e591f1dc", self-hosted: "e591f1dc"}}
                "rechargeEnable": {type: integer, x-editions: {cloud: "7e26d492", self-hosted: "7e26d492"}}
                "recurring": {type: integer, x-editions: {cloud: "07c6d9f9", self-hosted: "07c6d9f9"}}
                "type": {type: integer, x-editions: {cloud: "8dbd58c4", self-hosted: "8dbd58c4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/edit_credit_account":
    post:
      x-editions: {cloud: "64269f76", self-hosted: "64269f76"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "b0d78eeb", self-hosted: "b0d78eeb"}}
                "payoutEnable": {type: integer, x-editions: {cloud: "df8ecbc7", self-hosted: "df8ecbc7"}}
                "rechargeEnable": {type: integer, x-editions: {cloud: "af4e36af", self-hosted: "af4e36af"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "UserCreditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/edit_promo_config":
    post:
      x-editions: {cloud: "ef18cea9", self-hosted: "ef18cea9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency"]
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "discountCodeExclusive": {type: integer, x-editions: {cloud: "26c45c52", self-hosted: "26c45c52"}}
                "exchangeRate": {type: integer, x-editions: {cloud: "adf90dd1", self-hosted: "adf90dd1"}}
                "logo": {type: string, x-editions: {cloud: "5beb2e6d", self-hosted: "5beb2e6d"}}
                "logoUrl": {type: string, x-editions: {cloud: "c607916f", self-hosted: "c607916f"}}
                "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "payoutEnable": {type: integer, x-editions: {cloud: "62c11c3f", self-hosted: "62c11c3f"}}
                "previewDefaultUsed": {type: integer, x-editions: {cloud: "e591f1dc", self-hosted: "e591f1dc"}}
                "rechargeEnable": {type: integer, x-editions: {cloud: "e67d8816", self-hosted: "e67d8816"}}
                "recurring": {type: integer, x-editions: {cloud: "07c6d9f9", self-hosted: "07c6d9f9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/get_promo_config":
    post:
      x-editions: {cloud: "e80361f7", self-hosted: "e80361f7"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "e80361f7", self-hosted: "e80361f7"}
      parameters:
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/get_promo_config_statistics":
    post:
      x-editions: {cloud: "dc44a120", self-hosted: "dc44a120"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfigStatistics": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfigStatistics"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "dc44a120", self-hosted: "dc44a120"}
      parameters:
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfigStatistics": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfigStatistics"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/new_config":
    post:
      x-editions: {cloud: "5a042c2b", self-hosted: "5a042c2b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "type"]
              properties:
                "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "discountCodeExclusive": {type: integer, x-editions: {cloud: "26c45c52", self-hosted: "26c45c52"}}
                "exchangeRate": {type: integer, x-editions: {cloud: "d00eece3", self-hosted: "d00eece3"}}
                "logo": {type: string, x-editions: {cloud: "5beb2e6d", self-hosted: "5beb2e6d"}}
                "logoUrl": {type: string, x-editions: {cloud: "c607916f", self-hosted: "c607916f"}}
                "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "payoutEnable": {type: integer, x-editions: {cloud: "cd9bec2b", self-hosted: "cd9bec2b"}}
                "previewDefaultUsed": {type: integer, x-editions: {cloud: "e591f1dc", self-hosted: "e591f1dc"}}
                "rechargeEnable": {type: integer, x-editions: {cloud: "e67d8816", self-hosted: "e67d8816"}}
                "recurring": {type: integer, x-editions: {cloud: "07c6d9f9", self-hosted: "07c6d9f9"}}
                "type": {type: integer, x-editions: {cloud: "8dbd58c4", self-hosted: "8dbd58c4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/new_credit_recharge":
    post:
      x-editions: {cloud: "a27f3f29", self-hosted: "a27f3f29"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId", "rechargeAmount"]
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}
                "creditAccountId": {type: integer, x-editions: {cloud: "c21e3f77", self-hosted: "14898ee0"}}
                "currency": {type: string, x-editions: {cloud: "c0ee4922", self-hosted: "c0ee4922"}}
                "description": {type: string, x-editions: {cloud: "be848af3", self-hosted: "be848af3"}}
                "gatewayId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                "name": {type: string, x-editions: {cloud: "0ab3fa02", self-hosted: "0ab3fa02"}}
                "rechargeAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                "returnUrl": {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}
                "userId": {type: integer, x-editions: {cloud: "7ee0098c", self-hosted: "74149440"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
                      "creditRecharge": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditRecharge"}], x-editions: {cloud: "", self-hosted: ""}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "link": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                      "merchant": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Merchant"}], x-editions: {cloud: "", self-hosted: ""}}
                      "paid": {type: boolean, x-editions: {cloud: "2235c554", self-hosted: "2235c554"}}
                      "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/credit/promo_credit_decrement":
    post:
      x-editions: {cloud: "87c0e972", self-hosted: "87c0e972"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "currency", "userId"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "2e0b56fd", self-hosted: "2e0b56fd"}}
                "currency": {type: string, x-editions: {cloud: "c0ee4922", self-hosted: "c0ee4922"}}
                "description": {type: string, x-editions: {cloud: "4fc916e5", self-hosted: "4fc916e5"}}
                "idempotencyKey": {type: string, x-editions: {cloud: "7f6356cd"}}
                "name": {type: string, x-editions: {cloud: "aea08482", self-hosted: "aea08482"}}
                "userId": {type: integer, x-editions: {cloud: "29e9992f", self-hosted: "29e9992f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "UserPromoCreditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
                      "creditTransaction": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}], x-editions: {cloud: ""}}
  "/merchant/credit/promo_credit_increment":
    post:
      x-editions: {cloud: "adefa942", self-hosted: "adefa942"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "currency", "userId"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "4208c89c", self-hosted: "4208c89c"}}
                "currency": {type: string, x-editions: {cloud: "c0ee4922", self-hosted: "c0ee4922"}}
                "description": {type: string, x-editions: {cloud: "4fc916e5", self-hosted: "4fc916e5"}}
                "idempotencyKey": {type: string, x-editions: {cloud: "7bef3bba"}}
                "name": {type: string, x-editions: {cloud: "aea08482", self-hosted: "aea08482"}}
                "userId": {type: integer, x-editions: {cloud: "29e9992f", self-hosted: "29e9992f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "UserPromoCreditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
                      "creditTransaction": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}], x-editions: {cloud: ""}}
  "/merchant/credit/promo_credit_refund_from_invoice":
    post:
      x-editions: {cloud: "6fcc5069"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "729e29ae"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/discount/activate":
    post:
      x-editions: {cloud: "773e3de4", self-hosted: "773e3de4"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/discount/batch/children/detail":
    post:
      x-editions: {cloud: "7c803056"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "c7f19c4b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "child": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode"}], x-editions: {cloud: ""}}
    get:
      x-editions: {cloud: "7c803056"}
      parameters:
        - {name: "id", in: query, required: true, schema: {type: integer, x-editions: {cloud: "c7f19c4b"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "child": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode"}], x-editions: {cloud: ""}}
  "/merchant/discount/batch/children/generate":
    post:
      x-editions: {cloud: "a6527f6a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "codeLength": {type: integer, x-editions: {cloud: "1ec6eecf"}}
                "isAsync": {type: boolean, x-editions: {cloud: "3ce33cc2"}}
                "quantity": {type: integer, x-editions: {cloud: "7387dd17"}}
                "randomStyle": {type: string, x-editions: {cloud: "6fade743"}}
                "templateCode": {type: string, x-editions: {cloud: "53b9c9f9"}}
                "templateId": {type: integer, x-editions: {cloud: "51227329"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "existingCount": {type: integer, x-editions: {cloud: "3142922d"}}
                      "failedCount": {type: integer, x-editions: {cloud: "c2307ef0"}}
                      "generatedCount": {type: integer, x-editions: {cloud: "e6c30ccc"}}
                      "isAsync": {type: boolean, x-editions: {cloud: "ab2a34cb"}}
                      "successCount": {type: integer, x-editions: {cloud: "0bbafc24"}}
                      "templateCode": {type: string, x-editions: {cloud: "b18f2b00"}}
                      "templateId": {type: integer, x-editions: {cloud: "ef4b6c0a"}}
                      "totalTarget": {type: integer, x-editions: {cloud: "e2469084"}}
  "/merchant/discount/batch/children/list":
    get:
      x-editions: {cloud: "66d92dda"}
      parameters:
        - {name: "code", in: query, schema: {type: string, x-editions: {cloud: "d5d6748f"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "3027a008"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "ae8fd28e"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "e6a60f16"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "683d9be6"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "34d3e069"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "28760175"}}}
        - {name: "templateId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "6be32cc4"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "children": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCode"}]}, x-editions: {cloud: "0e630f3d"}}
                      "total": {type: integer, x-editions: {cloud: "4ce7e497"}}
  "/merchant/discount/batch/template/detail":
    post:
      x-editions: {cloud: "a0cfeab0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "6be32cc4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "template": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}], x-editions: {cloud: ""}}
    get:
      x-editions: {cloud: "a0cfeab0"}
      parameters:
        - {name: "id", in: query, required: true, schema: {type: integer, x-editions: {cloud: "6be32cc4"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "template": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}], x-editions: {cloud: ""}}
  "/merchant/discount/batch/template/edit":
    post:
      x-editions: {cloud: "e450f8cd"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["codePrefix", "id"]
              properties:
                "advance": {type: boolean, x-editions: {cloud: "b21b3d8a"}}
                "billingType": {type: integer, x-editions: {cloud: "628bf9ac"}}
                "codePrefix": {type: string, x-editions: {cloud: "c93903f5"}}
                "currency": {type: string, x-editions: {cloud: "9fd7de9b"}}
                "cycleLimit": {type: integer, x-editions: {cloud: "089cdb1e"}}
                "discountAmount": {type: integer, x-editions: {cloud: "b895ab74"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "d134302c"}}
                "discountType": {type: integer, x-editions: {cloud: "ef34fe7b"}}
                "endTime": {type: integer, x-editions: {cloud: "cd0553c9"}}
                "id": {type: integer, x-editions: {cloud: "6be32cc4"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "a8df5efb"}}
                "name": {type: string, x-editions: {cloud: "ac95393e"}}
                "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: ""}}
                "planApplyType": {type: integer, x-editions: {cloud: "42f0aff0"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "3558a585"}}
                "quantity": {type: integer, x-editions: {cloud: "8edcb69d"}}
                "startTime": {type: integer, x-editions: {cloud: "e1ac5c21"}}
                "subscriptionLimit": {type: integer, x-editions: {cloud: "b0605066"}}
                "upgradeLongPlanOnly": {type: boolean, x-editions: {cloud: "0e7dc05f"}}
                "upgradeOnly": {type: boolean, x-editions: {cloud: "45277a90"}}
                "userLimit": {type: integer, x-editions: {cloud: "be860f79"}}
                "userScope": {type: integer, x-editions: {cloud: "e0a278a7"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "template": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}], x-editions: {cloud: ""}}
  "/merchant/discount/batch/template/list":
    get:
      x-editions: {cloud: "3b51be78"}
      parameters:
        - {name: "billingType", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "b04432b8"}}}
        - {name: "codePrefix", in: query, schema: {type: string, x-editions: {cloud: "23a7a8cb"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "3027a008"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "ae8fd28e"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "e6a60f16"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "854c7b64"}}}
        - {name: "discountType", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "7c08b249"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "683d9be6"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "00de40a8"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "8631b4f2"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "28760175"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "5edf1a89"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "activeTemplateCount": {type: integer, x-editions: {cloud: "cb2093b8"}}
                      "templates": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}]}, x-editions: {cloud: "a59aec9b"}}
                      "total": {type: integer, x-editions: {cloud: "4ce7e497"}}
                      "totalChildCodeCount": {type: integer, x-editions: {cloud: "26685769"}}
                      "usageRate": {type: number, x-editions: {cloud: "37f70461"}}
                      "usedChildCodeCount": {type: integer, x-editions: {cloud: "ee23496c"}}
  "/merchant/discount/batch/template/new":
    post:
      x-editions: {cloud: "23bcabd1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["billingType", "codePrefix", "discountType", "endTime", "quantity", "startTime"]
              properties:
                "advance": {type: boolean, x-editions: {cloud: "b21b3d8a"}}
                "billingType": {type: integer, x-editions: {cloud: "a625dfcb"}}
                "codePrefix": {type: string, x-editions: {cloud: "037cfd29"}}
                "currency": {type: string, x-editions: {cloud: "3e7486a6"}}
                "cycleLimit": {type: integer, x-editions: {cloud: "089cdb1e"}}
                "discountAmount": {type: integer, x-editions: {cloud: "b895ab74"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "d070dc7b"}}
                "discountType": {type: integer, x-editions: {cloud: "cfdb2f72"}}
                "endTime": {type: integer, x-editions: {cloud: "7c1b392e"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "a8df5efb"}}
                "name": {type: string, x-editions: {cloud: "ac95393e"}}
                "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: ""}}
                "planApplyType": {type: integer, x-editions: {cloud: "8b567015"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "3558a585"}}
                "quantity": {type: integer, x-editions: {cloud: "9a413072"}}
                "startTime": {type: integer, x-editions: {cloud: "5ca24fff"}}
                "subscriptionLimit": {type: integer, x-editions: {cloud: "b0605066"}}
                "upgradeLongPlanOnly": {type: boolean, x-editions: {cloud: "bb04af43"}}
                "upgradeOnly": {type: boolean, x-editions: {cloud: "59d93148"}}
                "userLimit": {type: integer, x-editions: {cloud: "deba989a"}}
                "userScope": {type: integer, x-editions: {cloud: "432b0abc"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "template": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}], x-editions: {cloud: ""}}
  "/merchant/discount/batch/template/quantity_increment":
    post:
      x-editions: {cloud: "2843c9da"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "id"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "2b2b14c6"}}
                "id": {type: integer, x-editions: {cloud: "6be32cc4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "template": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantBatchDiscountCodeTemplate"}], x-editions: {cloud: ""}}
  "/merchant/discount/deactivate":
    post:
      x-editions: {cloud: "8d12213f", self-hosted: "8d12213f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/discount/decrease_quantity":
    post:
      x-editions: {cloud: "a2f5d197", self-hosted: "a2f5d197"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "4a760422", self-hosted: "4a760422"}}
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discountCode": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/discount/delete":
    post:
      x-editions: {cloud: "935e15d9", self-hosted: "935e15d9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/discount/detail":
    post:
      x-editions: {cloud: "764f4b64", self-hosted: "764f4b64"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "764f4b64", self-hosted: "764f4b64"}
      parameters:
        - {name: "id", in: query, required: true, schema: {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/discount/edit":
    post:
      x-editions: {cloud: "ec364dcc", self-hosted: "ec364dcc"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "advance": {type: boolean, x-editions: {cloud: "c49b94f8", self-hosted: "c49b94f8"}}
                "billingType": {type: integer, x-editions: {cloud: "b8c75015", self-hosted: "b8c75015"}}
                "currency": {type: string, x-editions: {cloud: "f7c5b7b8", self-hosted: "f7c5b7b8"}}
                "cycleLimit": {type: integer, x-editions: {cloud: "d7f4150b", self-hosted: "d7f4150b"}}
                "discountAmount": {type: integer, x-editions: {cloud: "ade8d8a8", self-hosted: "ade8d8a8"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "d81a287f", self-hosted: "d81a287f"}}
                "discountType": {type: integer, x-editions: {cloud: "60e9ed31", self-hosted: "60e9ed31"}}
                "endTime": {type: integer, x-editions: {cloud: "bfa02af1", self-hosted: "bfa02af1"}}
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "name": {type: string, x-editions: {cloud: "ab0df768", self-hosted: "ab0df768"}}
                "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: "", self-hosted: ""}}
                "planApplyType": {type: integer, x-editions: {cloud: "7c0c9dd0", self-hosted: "7c0c9dd0"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7", self-hosted: "c8f36cf7"}}
                "quantity": {type: integer, x-editions: {cloud: "a367eba5", self-hosted: "a367eba5"}}
                "startTime": {type: integer, x-editions: {cloud: "ba213f43", self-hosted: "ba213f43"}}
                "upgradeLongPlanOnly": {type: boolean, x-editions: {cloud: "5a207348", self-hosted: "5a207348"}}
                "upgradeOnly": {type: boolean, x-editions: {cloud: "0d2d7647", self-hosted: "0d2d7647"}}
                "userLimit": {type: integer, x-editions: {cloud: "f26b254d", self-hosted: "f26b254d"}}
                "userScope": {type: integer, x-editions: {cloud: "854ea1c4", self-hosted: "854ea1c4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/discount/list":
    get:
      x-editions: {cloud: "b6ab2daf", self-hosted: "b6ab2daf"}
      parameters:
        - {name: "billingType", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "d14db8d9", self-hosted: "d14db8d9"}}}
        - {name: "code", in: query, schema: {type: string, x-editions: {cloud: "da1972b2", self-hosted: "da1972b2"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "c21efe7c", self-hosted: "c21efe7c"}}}
        - {name: "discountType", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "8759d45a", self-hosted: "8759d45a"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "160ea31a", self-hosted: "160ea31a"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "ef083547", self-hosted: "ef083547"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantDiscountCodeDetail"}]}, x-editions: {cloud: "411732ca", self-hosted: "411732ca"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/discount/new":
    post:
      x-editions: {cloud: "eefb2325", self-hosted: "eefb2325"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["billingType", "code", "discountType", "endTime", "startTime"]
              properties:
                "advance": {type: boolean, x-editions: {cloud: "c49b94f8", self-hosted: "c49b94f8"}}
                "billingType": {type: integer, x-editions: {cloud: "b8c75015", self-hosted: "b8c75015"}}
                "code": {type: string, x-editions: {cloud: "7b200bba", self-hosted: "7b200bba"}}
                "currency": {type: string, x-editions: {cloud: "f7c5b7b8", self-hosted: "f7c5b7b8"}}
                "cycleLimit": {type: integer, x-editions: {cloud: "873efe59", self-hosted: "873efe59"}}
                "discountAmount": {type: integer, x-editions: {cloud: "ade8d8a8", self-hosted: "ade8d8a8"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "d81a287f", self-hosted: "d81a287f"}}
                "discountType": {type: integer, x-editions: {cloud: "60e9ed31", self-hosted: "60e9ed31"}}
                "endTime": {type: integer, x-editions: {cloud: "a7dc11b4", self-hosted: "a7dc11b4"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "name": {type: string, x-editions: {cloud: "ab0df768", self-hosted: "ab0df768"}}
                "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: "", self-hosted: ""}}
                "planApplyType": {type: integer, x-editions: {cloud: "7c0c9dd0", self-hosted: "7c0c9dd0"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7", self-hosted: "c8f36cf7"}}
                "quantity": {type: integer, x-editions: {cloud: "a367eba5", self-hosted: "a367eba5"}}
                "startTime": {type: integer, x-editions: {cloud: "fdecea70", self-hosted: "fdecea70"}}
                "upgradeLongPlanOnly": {type: boolean, x-editions: {cloud: "5a207348", self-hosted: "5a207348"}}
                "upgradeOnly": {type: boolean, x-editions: {cloud: "0d2d7647", self-hosted: "0d2d7647"}}
                "userLimit": {type: integer, x-editions: {cloud: "f26b254d", self-hosted: "f26b254d"}}
                "userScope": {type: integer, x-editions: {cloud: "854ea1c4", self-hosted: "854ea1c4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/discount/plan_apply_preview":
    post:
      x-editions: {cloud: "7e5124a4", self-hosted: "7e5124a4"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["code"]
              properties:
                "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "309cdb20"}}
                "code": {type: string, x-editions: {cloud: "7b200bba", self-hosted: "7b200bba"}}
                "currency": {type: string, x-editions: {cloud: "f8517732", self-hosted: "f8517732"}}
                "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                "externalPlanId": {type: string, x-editions: {cloud: "fbd846cd", self-hosted: "fbd846cd"}}
                "isChangeToLongPlan": {type: boolean, x-editions: {cloud: "f6004940", self-hosted: "f6004940"}}
                "isChangeToSameIntervalPlan": {type: boolean, x-editions: {cloud: "b0ec6b0a", self-hosted: "b0ec6b0a"}}
                "isUpgrade": {type: boolean, x-editions: {cloud: "6724bbb6", self-hosted: "6724bbb6"}}
                "planId": {type: integer, x-editions: {cloud: "84395ff3", self-hosted: "84395ff3"}}
                "quantity": {type: integer, x-editions: {cloud: "70b04988"}}
                "subscriptionId": {type: string, x-editions: {cloud: "c2581e52"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "allPlansAllowed": {type: boolean, x-editions: {cloud: "28bf4b43"}}
                      "allowedPlanIds": {type: array, items: {type: integer}, x-editions: {cloud: "b24a9aa9"}}
                      "discountAmount": {type: integer, x-editions: {cloud: "ec1728df", self-hosted: "ec1728df"}}
                      "discountCode": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
                      "failureReason": {type: string, x-editions: {cloud: "2880d96f", self-hosted: "2880d96f"}}
                      "valid": {type: boolean, x-editions: {cloud: "00feabf5", self-hosted: "00feabf5"}}
  "/merchant/discount/quantity_increment":
    post:
      x-editions: {cloud: "357a2901", self-hosted: "357a2901"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "88f9803a", self-hosted: "88f9803a"}}
                "id": {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "discountCode": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/discount/user_discount_list":
    get:
      x-editions: {cloud: "7261867f", self-hosted: "7261867f"}
      parameters:
        - {name: "childCode", in: query, schema: {type: string, x-editions: {cloud: "d6156c73"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "6f6cf969", self-hosted: "6f6cf969"}}}
        - {name: "id", in: query, required: true, schema: {type: integer, x-editions: {cloud: "1e2934d3", self-hosted: "1e2934d3"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "planIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "4970f977", self-hosted: "4970f977"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "10d8bf6f"}}}
        - {name: "subscriptionIds", in: query, schema: {type: array, items: {type: string}, x-editions: {cloud: "406b7066"}}}
        - {name: "userIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "cd627afc", self-hosted: "cd627afc"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
                      "userDiscounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantUserDiscountCodeDetail"}]}, x-editions: {cloud: "b3aa28fe", self-hosted: "b3aa28fe"}}
  "/merchant/edit_country_config":
    post:
      x-editions: {cloud: "e74289b8", self-hosted: "e74289b8"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["countryCode"]
              properties:
                "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
                "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
                "vatEnable": {type: boolean, x-editions: {cloud: "0f7012da", self-hosted: "0f7012da"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/edit_totp_config":
    post:
      x-editions: {cloud: "578e613a", self-hosted: "578e613a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "activate": {type: boolean, x-editions: {cloud: "fba857f6", self-hosted: "fba857f6"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/custom_localization_template_sync":
    post:
      x-editions: {cloud: "99eeafc6", self-hosted: "99eeafc6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["templateData"]
              properties:
                "templateData": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantLocalizationEmailTemplate"}]}, x-editions: {cloud: "d4300694", self-hosted: "d4300694"}}
                "versionEnable": {type: boolean, x-editions: {cloud: "db25ea2c", self-hosted: "db25ea2c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/email_sender_setup":
    post:
      x-editions: {cloud: "f723128c", self-hosted: "f723128c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["address", "name"]
              properties:
                "address": {type: string, x-editions: {cloud: "34f7af59", self-hosted: "34f7af59"}}
                "name": {type: string, x-editions: {cloud: "4c9326ca", self-hosted: "a8fbc127"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/gateway_set_default":
    post:
      x-editions: {cloud: "ce032d02"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayName"]
              properties:
                "gatewayName": {type: string, x-editions: {cloud: "735198f5"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/gateway_setup":
    post:
      x-editions: {cloud: "fb50cc0e", self-hosted: "2364f416"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["data", "gatewayName"]
              properties:
                "IsDefault": {type: boolean, x-editions: {cloud: "1c3b606b", self-hosted: "1c3b606b"}}
                "data": {type: string, x-editions: {cloud: "9f8588b9", self-hosted: "9f8588b9"}}
                "gatewayName": {type: string, x-editions: {cloud: "d44bca99", self-hosted: "cb278395"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "data": {type: string, x-editions: {cloud: "2e74519b", self-hosted: "2e74519b"}}
  "/merchant/email/gateway_setup_v2":
    post:
      x-editions: {cloud: "6f4b4102"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayName"]
              properties:
                "IsDefault": {type: boolean, x-editions: {cloud: "e786a99c"}}
                "apiCredential": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate"}], x-editions: {cloud: ""}}
                "gatewayName": {type: string, x-editions: {cloud: "735198f5"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/history_list":
    get:
      x-editions: {cloud: "8ccf2008", self-hosted: "8ccf2008"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "72c6256a", self-hosted: "72c6256a"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "69c9e6c9", self-hosted: "69c9e6c9"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "4cc51c82", self-hosted: "4cc51c82"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "emailHistories": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantEmailHistoryDetail"}]}, x-editions: {cloud: "6d958821", self-hosted: "6d958821"}}
                      "emailHistoryStatistics": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantEmailHistoryStatistics"}], x-editions: {cloud: "", self-hosted: ""}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/email/send_email_to_user":
    post:
      x-editions: {cloud: "10800fbe", self-hosted: "10800fbe"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "attachInvoiceId": {type: string, x-editions: {cloud: "3b33ac0a", self-hosted: "3b33ac0a"}}
                "content": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                "gatewayName": {type: string, x-editions: {cloud: "74a027e5"}}
                "gatewayTemplateId": {type: string, x-editions: {cloud: "d66b669e", self-hosted: "d66b669e"}}
                "language": {type: string, x-editions: {cloud: "a4fe6526"}}
                "subject": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "variables": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "68de2e40", self-hosted: "68de2e40"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/send_email_via_api_credential":
    post:
      x-editions: {cloud: "2c49a0b9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "gatewayName"]
              properties:
                "apiCredential": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeys"}], x-editions: {cloud: ""}}
                "content": {type: string, x-editions: {cloud: ""}}
                "email": {type: string, x-editions: {cloud: "969ccbd3"}}
                "gatewayName": {type: string, x-editions: {cloud: "74a027e5"}}
                "language": {type: string, x-editions: {cloud: "a4fe6526"}}
                "subject": {type: string, x-editions: {cloud: ""}}
                "variables": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "68de2e40"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/send_template_email_to_user":
    post:
      x-editions: {cloud: "e95b095e", self-hosted: "e95b095e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["templateName", "userId"]
              properties:
                "attachInvoiceId": {type: string, x-editions: {cloud: "3b33ac0a", self-hosted: "3b33ac0a"}}
                "templateName": {type: string, x-editions: {cloud: "81944ebf", self-hosted: "81944ebf"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
                "variables": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "68de2e40", self-hosted: "68de2e40"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/template_activate_localization_version":
    post:
      x-editions: {cloud: "c8f5a0b3", self-hosted: "c8f5a0b3"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "templateName": {type: string, x-editions: {cloud: "f95e97c2", self-hosted: "f95e97c2"}}
                "versionId": {type: string, x-editions: {cloud: "f63eb903", self-hosted: "f63eb903"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/template_add_localization_version":
    post:
      x-editions: {cloud: "7509bd41", self-hosted: "7509bd41"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "localizations": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailLocalizationTemplate"}]}, x-editions: {cloud: "", self-hosted: ""}}
                "templateName": {type: string, x-editions: {cloud: "f95e97c2", self-hosted: "f95e97c2"}}
                "versionName": {type: string, x-editions: {cloud: "f96e6625", self-hosted: "f96e6625"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "localizationVersion": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantLocalizationVersion"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/email/template_delete_localization_version":
    post:
      x-editions: {cloud: "9ab675f6", self-hosted: "9ab675f6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "templateName": {type: string, x-editions: {cloud: "f95e97c2", self-hosted: "f95e97c2"}}
                "versionId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/email/template_edit_localization_version":
    post:
      x-editions: {cloud: "190b4ff1", self-hosted: "190b4ff1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "localizations": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailLocalizationTemplate"}]}, x-editions: {cloud: "", self-hosted: ""}}
                "templateName": {type: string, x-editions: {cloud: "f95e97c2", self-hosted: "f95e97c2"}}
                "versionId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "versionName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "localizationVersion": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantLocalizationVersion"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/email/template_list":
    get:
      x-editions: {cloud: "fcfa62ac", self-hosted: "fcfa62ac"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "emailTemplateList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantEmailTemplate"}]}, x-editions: {cloud: "39bfc612", self-hosted: "39bfc612"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/email/template_test_localization_version":
    post:
      x-editions: {cloud: "ef797ea2", self-hosted: "ef797ea2"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                "language": {type: string, x-editions: {cloud: "a4fe6526", self-hosted: "a4fe6526"}}
                "templateName": {type: string, x-editions: {cloud: "f95e97c2", self-hosted: "f95e97c2"}}
                "versionId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/gateway/archive":
    post:
      x-editions: {cloud: "e7c50d4e", self-hosted: "e7c50d4e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/detail":
    post:
      x-editions: {cloud: "91545a5e", self-hosted: "91545a5e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "505fcadc", self-hosted: "505fcadc"}}
                "gatewayName": {type: string, x-editions: {cloud: "f5ec55fa", self-hosted: "f5ec55fa"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "91545a5e", self-hosted: "91545a5e"}
      parameters:
        - {name: "gatewayId", in: query, schema: {type: integer, x-editions: {cloud: "505fcadc", self-hosted: "505fcadc"}}}
        - {name: "gatewayName", in: query, schema: {type: string, x-editions: {cloud: "f5ec55fa", self-hosted: "f5ec55fa"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/edit":
    post:
      x-editions: {cloud: "c6bd5f3c", self-hosted: "c6bd5f3c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "companyIssuer": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer"}], x-editions: {cloud: "", self-hosted: ""}}
                "currencyExchange": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange"}]}, x-editions: {cloud: "6eaa54aa", self-hosted: "6eaa54aa"}}
                "displayName": {type: string, x-editions: {cloud: "dfd7b1ea", self-hosted: "dfd7b1ea"}}
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
                "gatewayKey": {type: string, x-editions: {cloud: "46f0faa7", self-hosted: "46f0faa7"}}
                "gatewayLogo": {type: array, items: {type: string}, x-editions: {cloud: "8678eed1", self-hosted: "8678eed1"}}
                "gatewayPaymentTypes": {type: array, items: {type: string}, x-editions: {cloud: "68a27bca", self-hosted: "68a27bca"}}
                "gatewaySecret": {type: string, x-editions: {cloud: "fe6a312d", self-hosted: "fe6a312d"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "sort": {type: integer, x-editions: {cloud: "946dd713", self-hosted: "946dd713"}}
                "subGateway": {type: string, x-editions: {cloud: "50d9a334", self-hosted: "50d9a334"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/edit_country_config":
    post:
      x-editions: {cloud: "f562f111", self-hosted: "f562f111"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "countryConfig": {type: object, additionalProperties: {type: boolean}, x-editions: {cloud: "f8d5da4d", self-hosted: "f8d5da4d"}}
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/gateway/edit_sort":
    post:
      x-editions: {cloud: "3dc6be38", self-hosted: "3dc6be38"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "gatewaySorts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewaySort"}]}, x-editions: {cloud: "7a30f927", self-hosted: "7a30f927"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateways": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}]}, x-editions: {cloud: "f92f3d4a", self-hosted: "f92f3d4a"}}
  "/merchant/gateway/list":
    get:
      x-editions: {cloud: "d723bcd9", self-hosted: "d723bcd9"}
      parameters:
        - {name: "archive", in: query, schema: {type: boolean, x-editions: {cloud: "ea2130a9", self-hosted: "ea2130a9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateways": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}]}, x-editions: {cloud: "657d1878", self-hosted: "657d1878"}}
  "/merchant/gateway/restore":
    post:
      x-editions: {cloud: "756dda0a", self-hosted: "756dda0a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/set_default":
    post:
      x-editions: {cloud: "8c582a22", self-hosted: "8c582a22"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/setup":
    post:
      x-editions: {cloud: "a32be88d", self-hosted: "a32be88d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayName"]
              properties:
                "companyIssuer": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer"}], x-editions: {cloud: "", self-hosted: ""}}
                "currencyExchange": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange"}]}, x-editions: {cloud: "6eaa54aa", self-hosted: "6eaa54aa"}}
                "displayName": {type: string, x-editions: {cloud: "dfd7b1ea", self-hosted: "dfd7b1ea"}}
                "gatewayIcons": {type: array, items: {type: string}, x-editions: {cloud: "25b435a1", self-hosted: "25b435a1"}}
                "gatewayKey": {type: string, x-editions: {cloud: "46f0faa7", self-hosted: "46f0faa7"}}
                "gatewayName": {type: string, x-editions: {cloud: "09aed9fc", self-hosted: "09aed9fc"}}
                "gatewayPaymentTypes": {type: array, items: {type: string}, x-editions: {cloud: "68a27bca", self-hosted: "68a27bca"}}
                "gatewaySecret": {type: string, x-editions: {cloud: "fe6a312d", self-hosted: "fe6a312d"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "sort": {type: integer, x-editions: {cloud: "946dd713", self-hosted: "946dd713"}}
                "subGateway": {type: string, x-editions: {cloud: "50d9a334", self-hosted: "50d9a334"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/setup_exchange_rate_api":
    post:
      x-editions: {cloud: "2072c360", self-hosted: "2072c360"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "exchangeRateApiKey": {type: string, x-editions: {cloud: "7394834d", self-hosted: "7394834d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "data": {type: string, x-editions: {cloud: "5d2930a1", self-hosted: "5d2930a1"}}
  "/merchant/gateway/setup_list":
    get:
      x-editions: {cloud: "b784225f", self-hosted: "b784225f"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateways": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}]}, x-editions: {cloud: "f92f3d4a", self-hosted: "f92f3d4a"}}
  "/merchant/gateway/setup_webhook":
    post:
      x-editions: {cloud: "6c6b1f56", self-hosted: "6c6b1f56"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
                "webhookSecret": {type: string, x-editions: {cloud: "d5889266", self-hosted: "d5889266"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gatewayWebhookUrl": {type: string, x-editions: {cloud: "48293d9d", self-hosted: "48293d9d"}}
  "/merchant/gateway/wire_transfer_edit":
    post:
      x-editions: {cloud: "d86d1d48", self-hosted: "d86d1d48"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "gatewayId", "minimumAmount"]
              properties:
                "bank": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayBank"}], x-editions: {cloud: "", self-hosted: ""}}
                "currency": {type: string, x-editions: {cloud: "3f3be2c1", self-hosted: "3f3be2c1"}}
                "displayName": {type: string, x-editions: {cloud: "dfd7b1ea", self-hosted: "dfd7b1ea"}}
                "gatewayIcons": {type: array, items: {type: string}, x-editions: {cloud: "25b435a1", self-hosted: "25b435a1"}}
                "gatewayId": {type: integer, x-editions: {cloud: "1808c830", self-hosted: "1808c830"}}
                "minimumAmount": {type: integer, x-editions: {cloud: "72a40130", self-hosted: "72a40130"}}
                "sort": {type: integer, x-editions: {cloud: "946dd713", self-hosted: "946dd713"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/gateway/wire_transfer_setup":
    post:
      x-editions: {cloud: "3417bb13", self-hosted: "3417bb13"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "minimumAmount"]
              properties:
                "bank": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayBank"}], x-editions: {cloud: "", self-hosted: ""}}
                "currency": {type: string, x-editions: {cloud: "3f3be2c1", self-hosted: "3f3be2c1"}}
                "displayName": {type: string, x-editions: {cloud: "dfd7b1ea", self-hosted: "dfd7b1ea"}}
                "gatewayIcons": {type: array, items: {type: string}, x-editions: {cloud: "25b435a1", self-hosted: "25b435a1"}}
                "minimumAmount": {type: integer, x-editions: {cloud: "72a40130", self-hosted: "72a40130"}}
                "sort": {type: integer, x-editions: {cloud: "946dd713", self-hosted: "946dd713"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/get":
    get:
      x-editions: {cloud: "9531e975", self-hosted: "9531e975"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "Currency": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Currency"}]}, x-editions: {cloud: "828c1eaf", self-hosted: "828c1eaf"}}
                      "MemberRoles": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRole"}]}, x-editions: {cloud: "82533648", self-hosted: "82533648"}}
                      "TimeZone": {type: array, items: {type: string}, x-editions: {cloud: "fbfa7122", self-hosted: "fbfa7122"}}
                      "analyticsHost": {type: string, x-editions: {cloud: "e56eaf28", self-hosted: "e56eaf28"}}
                      "cloudFeatureAnalyticsEnabled": {type: boolean, x-editions: {cloud: "83c3ad0b", self-hosted: "83c3ad0b"}}
                      "cname": {type: string, x-editions: {cloud: "e8777b41"}}
                      "cnameDomain": {type: string, x-editions: {cloud: "04bfa8e7"}}
                      "defaultCurrency": {type: string, x-editions: {cloud: "adf912ad", self-hosted: "adf912ad"}}
                      "defaultEmailGateway": {type: string, x-editions: {cloud: "bd8c22bd"}}
                      "emailGateways": {type: object, additionalProperties: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailGatewayConnectionAPIKeys"}]}, x-editions: {cloud: "7ed3d745"}}
                      "emailSender": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Sender"}], x-editions: {cloud: "", self-hosted: ""}}
                      "env": {type: string, x-editions: {cloud: "dd1b8b30", self-hosted: "dd1b8b30"}}
                      "exchangeRateApiKey": {type: string, x-editions: {cloud: "4307e769", self-hosted: "4307e769"}}
                      "gateways": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}]}, x-editions: {cloud: "68ccb5a3", self-hosted: "68ccb5a3"}}
                      "globalTOPTEnabled": {type: boolean, x-editions: {cloud: "ef765991", self-hosted: "ef765991"}}
                      "globalUSVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATGlobalConfig"}], x-editions: {cloud: ""}}
                      "isOwner": {type: boolean, x-editions: {cloud: "586c2345", self-hosted: "586c2345"}}
                      "isProd": {type: boolean, x-editions: {cloud: "850edc79", self-hosted: "850edc79"}}
                      "merchant": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Merchant"}], x-editions: {cloud: "", self-hosted: ""}}
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "multiCurrencyConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig"}]}, x-editions: {cloud: "008f8f7f", self-hosted: "008f8f7f"}}
                      "openApiHost": {type: string, x-editions: {cloud: "314e91f0", self-hosted: "314e91f0"}}
                      "openApiKey": {type: string, x-editions: {cloud: "7d1352e6", self-hosted: "7d1352e6"}}
                      "quickBooksCompanyName": {type: string, x-editions: {cloud: "cd725828", self-hosted: "cd725828"}}
                      "quickBooksLastSyncError": {type: string, x-editions: {cloud: "d1ae78d3", self-hosted: "d1ae78d3"}}
                      "quickBooksLastSynchronized": {type: string, x-editions: {cloud: "46f6892e", self-hosted: "46f6892e"}}
                      "segmentServerSideKey": {type: string, x-editions: {cloud: "84095464", self-hosted: "84095464"}}
                      "segmentUserPortalKey": {type: string, x-editions: {cloud: "b96e9f93", self-hosted: "b96e9f93"}}
                      "sendGridKey": {type: string, x-editions: {cloud: "4c1f1c33", self-hosted: "4c1f1c33"}}
                      "taxJarApiKeys": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATGatewayConnectionAPIKeys"}], x-editions: {cloud: ""}}
                      "vatSenseKey": {type: string, x-editions: {cloud: "5c7d6fe2", self-hosted: "5c7d6fe2"}}
  "/merchant/get_exchange_rate":
    post:
      x-editions: {cloud: "618a7d58"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["fromCurrency", "toCurrency"]
              properties:
                "fromCurrency": {type: string, x-editions: {cloud: "6ffd661b"}}
                "toCurrency": {type: string, x-editions: {cloud: "7bec4d76"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "exchangeRate": {type: number, x-editions: {cloud: "788e4408"}}
                      "fromCurrency": {type: string, x-editions: {cloud: "8769fceb"}}
                      "toCurrency": {type: string, x-editions: {cloud: "e5657b1a"}}
  "/merchant/get_license":
    get:
      x-editions: {cloud: "83733d71", self-hosted: "83733d71"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "APIRateLimit": {type: integer, x-editions: {cloud: "546b48ff", self-hosted: "546b48ff"}}
                      "currentMemberCount": {type: integer, x-editions: {cloud: "457af6bd", self-hosted: "457af6bd"}}
                      "license": {allOf: [{$ref: "#/components/schemas/unibee.internal.logic.middleware.license.License"}], x-editions: {cloud: "", self-hosted: ""}}
                      "memberLimit": {type: integer, x-editions: {cloud: "d34ff258", self-hosted: "d34ff258"}}
                      "merchant": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Merchant"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/get_license_update_url":
    post:
      x-editions: {cloud: "51e71e23", self-hosted: "51e71e23"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}
                "planId": {type: integer, x-editions: {cloud: "70ebdb84", self-hosted: "70ebdb84"}}
                "returnUrl": {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
    get:
      x-editions: {cloud: "51e71e23", self-hosted: "51e71e23"}
      parameters:
        - {name: "cancelUrl", in: query, schema: {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}}
        - {name: "planId", in: query, schema: {type: integer, x-editions: {cloud: "70ebdb84", self-hosted: "70ebdb84"}}}
        - {name: "returnUrl", in: query, schema: {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
  "/merchant/integration/quickbooks/disconnection":
    get:
      x-editions: {cloud: "331740c8", self-hosted: "331740c8"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/integration/quickbooks/get_authorization_url":
    get:
      x-editions: {cloud: "884a7b8c", self-hosted: "884a7b8c"}
      parameters:
        - {name: "returnUrl", in: query, schema: {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "authorizationUrl": {type: string, x-editions: {cloud: "c70b5f2b", self-hosted: "c70b5f2b"}}
  "/merchant/invoice/cancel":
    post:
      x-editions: {cloud: "71eb230c", self-hosted: "71eb230c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/clearPayment":
    post:
      x-editions: {cloud: "c9911a33", self-hosted: "c9911a33"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/create_mark_refund":
    post:
      x-editions: {cloud: "03e800b7"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId", "reason", "refundAmount"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02"}}
                "reason": {type: string, x-editions: {cloud: "b946fd1a"}}
                "refundAmount": {type: integer, x-editions: {cloud: "4ddb0a22"}}
                "refundNo": {type: string, x-editions: {cloud: "7f934bff"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: ""}}
  "/merchant/invoice/credit_note/list":
    post:
      x-editions: {cloud: "329de51f", self-hosted: "329de51f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "b2025a5f", self-hosted: "b2025a5f"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "currency": {type: string, x-editions: {cloud: "9767ebdf", self-hosted: "9767ebdf"}}
                "emails": {type: string, x-editions: {cloud: "dab8a6f3", self-hosted: "dab8a6f3"}}
                "file": {type: string, format: binary, x-editions: {cloud: "ea27714f", self-hosted: "ea27714f"}}
                "gatewayIds": {type: array, items: {type: integer}, x-editions: {cloud: "9517b7e0", self-hosted: "9517b7e0"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "778d7297", self-hosted: "778d7297"}}
                "searchKey": {type: string, x-editions: {cloud: "7d0e2eb8", self-hosted: "7d0e2eb8"}}
                "sortField": {type: string, x-editions: {cloud: "513770f3", self-hosted: "513770f3"}}
                "sortType": {type: string, x-editions: {cloud: "8d4d8eb6", self-hosted: "8d4d8eb6"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "36e344cc", self-hosted: "36e344cc"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditNotes": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.CreditNoteDetail"}]}, x-editions: {cloud: "953aaac3", self-hosted: "953aaac3"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/invoice/delete":
    post:
      x-editions: {cloud: "14d679ad", self-hosted: "14d679ad"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/detail":
    post:
      x-editions: {cloud: "6b5e81ac", self-hosted: "6b5e81ac"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditNotes": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}]}, x-editions: {cloud: "e5972361", self-hosted: "e5972361"}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "6b5e81ac", self-hosted: "6b5e81ac"}
      parameters:
        - {name: "invoiceId", in: query, required: true, schema: {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "creditNotes": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}]}, x-editions: {cloud: "e5972361", self-hosted: "e5972361"}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/invoice/edit":
    post:
      x-editions: {cloud: "f5b51041", self-hosted: "f5b51041"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "4a2ae112"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "092177bf"}}
                "currency": {type: string, x-editions: {cloud: "9767ebdf", self-hosted: "9767ebdf"}}
                "finish": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
                "gatewayId": {type: integer, x-editions: {cloud: "0506950e", self-hosted: "0506950e"}}
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.invoice.NewInvoiceItemParam"}]}, x-editions: {cloud: "", self-hosted: ""}}
                "name": {type: string, x-editions: {cloud: "7b82cf69", self-hosted: "7b82cf69"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "67d8dfdf", self-hosted: "67d8dfdf"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/invoice/edit_paid_invoice_billing_details":
    post:
      x-editions: {cloud: "fedff5a6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "address": {type: string, x-editions: {cloud: "1f516acc"}}
                "city": {type: string, x-editions: {cloud: "84aca8ea"}}
                "companyName": {type: string, x-editions: {cloud: "4ec30aa2"}}
                "countryCode": {type: string, x-editions: {cloud: "ebc8e54d"}}
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02"}}
                "reason": {type: string, x-editions: {cloud: "1408c5c0"}}
                "registrationNumber": {type: string, x-editions: {cloud: "6d7810db"}}
                "sendEmail": {type: string, x-editions: {cloud: "fdffbf07"}}
                "vatNumber": {type: string, x-editions: {cloud: "bef770fa"}}
                "zipCode": {type: string, x-editions: {cloud: "83615764"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: ""}}
  "/merchant/invoice/external_gateway_invoice/mark_paid":
    post:
      x-editions: {cloud: "eeaf7a61"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "invoiceId", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "40af25df"}}
                "gatewayId": {type: integer, x-editions: {cloud: "c0d427e3"}}
                "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "27486e15"}}
                "paidTime": {type: integer, x-editions: {cloud: "a4631808"}}
                "signature": {type: string, x-editions: {cloud: "256c2810"}}
                "timestamp": {type: integer, x-editions: {cloud: "73e8e147"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                      "paymentId": {type: string, x-editions: {cloud: "9da18efb"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
                      "subscriptionId": {type: string, x-editions: {cloud: "221e0ca6"}}
  "/merchant/invoice/external_gateway_invoice/mark_refunded":
    post:
      x-editions: {cloud: "35d603a1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "invoiceId", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "b7f831e7"}}
                "gatewayId": {type: integer, x-editions: {cloud: "c0d427e3"}}
                "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                "signature": {type: string, x-editions: {cloud: "1f39eda7"}}
                "timestamp": {type: integer, x-editions: {cloud: "73e8e147"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                      "refundId": {type: string, x-editions: {cloud: "2f0aa107"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
  "/merchant/invoice/external_gateway_invoice/update_payment_link":
    post:
      x-editions: {cloud: "dc24c807"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "invoiceId", "paymentLink", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "f315b1f4"}}
                "gatewayId": {type: integer, x-editions: {cloud: "450eada0"}}
                "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                "paymentLink": {type: string, x-editions: {cloud: "9ae05ce3"}}
                "sendInvoice": {type: boolean, x-editions: {cloud: "6a03aae3"}}
                "signature": {type: string, x-editions: {cloud: "1f39eda7"}}
                "timestamp": {type: integer, x-editions: {cloud: "73e8e147"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "99094d3e"}}
                      "paymentLink": {type: string, x-editions: {cloud: "70ec1ead"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
  "/merchant/invoice/finish":
    post:
      x-editions: {cloud: "6fd1b85f", self-hosted: "6fd1b85f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["daysUtilDue", "invoiceId"]
              properties:
                "daysUtilDue": {type: integer, x-editions: {cloud: "163d56b0", self-hosted: "163d56b0"}}
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/invoice/history_invoice_import":
    post:
      x-editions: {cloud: "a5a5f4c0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "invoiceId", "totalAmount"]
              properties:
                "countryCode": {type: string, x-editions: {cloud: "de84b06e"}}
                "createTime": {type: string, x-editions: {cloud: "01e095c1"}}
                "currency": {type: string, x-editions: {cloud: "76162295"}}
                "discountAmount": {type: integer, x-editions: {cloud: "4a692c0c"}}
                "email": {type: string, x-editions: {cloud: "ff32d1e6"}}
                "externalUserId": {type: string, x-editions: {cloud: "0cbbf801"}}
                "gatewayId": {type: integer, x-editions: {cloud: "59cf07ab"}}
                "invoiceId": {type: string, x-editions: {cloud: "633b1e73"}}
                "invoiceName": {type: string, x-editions: {cloud: "87667b16"}}
                "invoiceStatus": {type: string, x-editions: {cloud: "2c55c456"}}
                "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.invoice.HistoryInvoiceImportLineItem"}]}, x-editions: {cloud: "809c1dbc"}}
                "linkToLatestSubscription": {type: boolean, x-editions: {cloud: "fe0ccff4"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "14913829"}}
                "originalInvoiceId": {type: string, x-editions: {cloud: "1a1c042f"}}
                "periodEnd": {type: string, x-editions: {cloud: "8bfe5826"}}
                "periodStart": {type: string, x-editions: {cloud: "8fb4ebf7"}}
                "productName": {type: string, x-editions: {cloud: "4e7a3ad8"}}
                "subscriptionId": {type: string, x-editions: {cloud: "d03a423f"}}
                "taxAmount": {type: integer, x-editions: {cloud: "b54b0333"}}
                "totalAmount": {type: integer, x-editions: {cloud: "37c9b991"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: ""}}
  "/merchant/invoice/history_invoice_import/delete":
    post:
      x-editions: {cloud: "fe265ac5"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "6e2ad67e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/list":
    post:
      x-editions: {cloud: "c5b028ba", self-hosted: "c5b028ba"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "amountEnd": {type: integer, x-editions: {cloud: "c19497d9", self-hosted: "c19497d9"}}
                "amountStart": {type: integer, x-editions: {cloud: "f9ae11e9", self-hosted: "f9ae11e9"}}
                "count": {type: integer, x-editions: {cloud: "b2025a5f", self-hosted: "b2025a5f"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "currency": {type: string, x-editions: {cloud: "9767ebdf", self-hosted: "9767ebdf"}}
                "deleteInclude": {type: boolean, x-editions: {cloud: "2e292f30", self-hosted: "2e292f30"}}
                "firstName": {type: string, x-editions: {cloud: "6b11baf8", self-hosted: "6b11baf8"}}
                "gatewayIds": {type: array, items: {type: integer}, x-editions: {cloud: "9517b7e0", self-hosted: "9517b7e0"}}
                "lastName": {type: string, x-editions: {cloud: "eeec0bb7", self-hosted: "eeec0bb7"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "reportTimeEnd": {type: integer, x-editions: {cloud: "058ee344", self-hosted: "058ee344"}}
                "reportTimeStart": {type: integer, x-editions: {cloud: "a4360999", self-hosted: "a4360999"}}
                "searchKey": {type: string, x-editions: {cloud: "8e710623"}}
                "sendEmail": {type: string, x-editions: {cloud: "71425f85", self-hosted: "71425f85"}}
                "sortField": {type: string, x-editions: {cloud: "513770f3", self-hosted: "513770f3"}}
                "sortType": {type: string, x-editions: {cloud: "8d4d8eb6", self-hosted: "8d4d8eb6"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "be7dba7b", self-hosted: "be7dba7b"}}
                "type": {type: integer, x-editions: {cloud: "dfca70c9", self-hosted: "dfca70c9"}}
                "userId": {type: integer, x-editions: {cloud: "d70828cc", self-hosted: "d70828cc"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoices": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}]}, x-editions: {cloud: "b77a0fc5", self-hosted: "b77a0fc5"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "c5b028ba", self-hosted: "c5b028ba"}
      parameters:
        - {name: "amountEnd", in: query, schema: {type: integer, x-editions: {cloud: "c19497d9", self-hosted: "c19497d9"}}}
        - {name: "amountStart", in: query, schema: {type: integer, x-editions: {cloud: "f9ae11e9", self-hosted: "f9ae11e9"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "b2025a5f", self-hosted: "b2025a5f"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "9767ebdf", self-hosted: "9767ebdf"}}}
        - {name: "deleteInclude", in: query, schema: {type: boolean, x-editions: {cloud: "2e292f30", self-hosted: "2e292f30"}}}
        - {name: "firstName", in: query, schema: {type: string, x-editions: {cloud: "6b11baf8", self-hosted: "6b11baf8"}}}
        - {name: "gatewayIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "9517b7e0", self-hosted: "9517b7e0"}}}
        - {name: "lastName", in: query, schema: {type: string, x-editions: {cloud: "eeec0bb7", self-hosted: "eeec0bb7"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "reportTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "058ee344", self-hosted: "058ee344"}}}
        - {name: "reportTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "a4360999", self-hosted: "a4360999"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "8e710623"}}}
        - {name: "sendEmail", in: query, schema: {type: string, x-editions: {cloud: "71425f85", self-hosted: "71425f85"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "513770f3", self-hosted: "513770f3"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "8d4d8eb6", self-hosted: "8d4d8eb6"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "be7dba7b", self-hosted: "be7dba7b"}}}
        - {name: "type", in: query, schema: {type: integer, x-editions: {cloud: "dfca70c9", self-hosted: "dfca70c9"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "d70828cc", self-hosted: "d70828cc"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoices": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}]}, x-editions: {cloud: "b77a0fc5", self-hosted: "b77a0fc5"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/invoice/mark_refund":
    post:
      x-editions: {self-hosted: "93798be4"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId", "reason", "refundAmount"]
              properties:
                "invoiceId": {type: string, x-editions: {self-hosted: "32f4fc02"}}
                "reason": {type: string, x-editions: {self-hosted: "b946fd1a"}}
                "refundAmount": {type: integer, x-editions: {self-hosted: "4ddb0a22"}}
                "refundNo": {type: string, x-editions: {self-hosted: "d8f58ec9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {self-hosted: ""}}
  "/merchant/invoice/mark_refund_success":
    post:
      x-editions: {cloud: "37416785", self-hosted: "42a9888d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "reason": {type: string, x-editions: {cloud: "a579e88a", self-hosted: "a579e88a"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/mark_wire_transfer_success":
    post:
      x-editions: {cloud: "29d18de9", self-hosted: "31fc0eb5"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId", "transferNumber"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "reason": {type: string, x-editions: {cloud: "a579e88a", self-hosted: "a579e88a"}}
                "transferNumber": {type: string, x-editions: {cloud: "63176e5d", self-hosted: "63176e5d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/new":
    post:
      x-editions: {cloud: "ae093078", self-hosted: "ae093078"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "taxPercentage", "userId"]
              properties:
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "4a2ae112"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "092177bf"}}
                "currency": {type: string, x-editions: {cloud: "9767ebdf", self-hosted: "9767ebdf"}}
                "finish": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
                "gatewayId": {type: integer, x-editions: {cloud: "0506950e", self-hosted: "0506950e"}}
                "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.invoice.NewInvoiceItemParam"}]}, x-editions: {cloud: "", self-hosted: ""}}
                "name": {type: string, x-editions: {cloud: "7b82cf69", self-hosted: "7b82cf69"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "67d8dfdf", self-hosted: "67d8dfdf"}}
                "userId": {type: integer, x-editions: {cloud: "06d42936", self-hosted: "06d42936"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/invoice/pdf_generate":
    post:
      x-editions: {cloud: "5f683305", self-hosted: "5f683305"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "sendUserEmail": {type: boolean, x-editions: {cloud: "4bac512c", self-hosted: "4bac512c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/pdf_update":
    post:
      x-editions: {cloud: "07f81a19", self-hosted: "07f81a19"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "issueAddress": {type: string, x-editions: {cloud: "e84c6dc0", self-hosted: "e84c6dc0"}}
                "issueCompanyName": {type: string, x-editions: {cloud: "2789b9f7", self-hosted: "2789b9f7"}}
                "issueRegNumber": {type: string, x-editions: {cloud: "dc56f171", self-hosted: "dc56f171"}}
                "issueVatNumber": {type: string, x-editions: {cloud: "1b390eaf", self-hosted: "1b390eaf"}}
                "localizedCurrency": {type: string, x-editions: {cloud: "f9e017cc", self-hosted: "f9e017cc"}}
                "localizedExchangeRate": {type: number, x-editions: {cloud: "71e5ca94", self-hosted: "71e5ca94"}}
                "localizedExchangeRateDescription": {type: number, x-editions: {cloud: "b64603c0", self-hosted: "b64603c0"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "sendUserEmail": {type: boolean, x-editions: {cloud: "4bac512c", self-hosted: "4bac512c"}}
                "showDetailItem": {type: boolean, x-editions: {cloud: "55a97a44", self-hosted: "55a97a44"}}
                "template": {type: string, x-editions: {cloud: "0575f29d", self-hosted: "0575f29d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/reconvert_crypto_and_send_email":
    post:
      x-editions: {cloud: "77c01745", self-hosted: "77c01745"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/refund":
    post:
      x-editions: {cloud: "4d3d8b46", self-hosted: "4d3d8b46"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId", "reason", "refundAmount"]
              properties:
                "cancelSubscription": {type: boolean, x-editions: {cloud: "b62ad8e4"}}
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                "paymentId": {type: string, x-editions: {cloud: "cee9cc0a"}}
                "reason": {type: string, x-editions: {cloud: "b946fd1a", self-hosted: "b946fd1a"}}
                "refundAmount": {type: integer, x-editions: {cloud: "4ddb0a22", self-hosted: "4ddb0a22"}}
                "refundNo": {type: string, x-editions: {cloud: "d8f58ec9", self-hosted: "d8f58ec9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/invoice/send_email":
    post:
      x-editions: {cloud: "dfdedd4f", self-hosted: "dfdedd4f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/invoice/split_payments":
    post:
      x-editions: {cloud: "5731c97f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "dfe74c2e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paidAmount": {type: integer, x-editions: {cloud: "b5d7fcaa"}}
                      "payments": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SplitPaymentInfo"}]}, x-editions: {cloud: "9ef631c4"}}
                      "remainingAmount": {type: integer, x-editions: {cloud: "bb70a0ca"}}
                      "totalAmount": {type: integer, x-editions: {cloud: "2e3ea3b8"}}
    get:
      x-editions: {cloud: "5731c97f"}
      parameters:
        - {name: "invoiceId", in: query, required: true, schema: {type: string, x-editions: {cloud: "dfe74c2e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paidAmount": {type: integer, x-editions: {cloud: "b5d7fcaa"}}
                      "payments": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SplitPaymentInfo"}]}, x-editions: {cloud: "9ef631c4"}}
                      "remainingAmount": {type: integer, x-editions: {cloud: "bb70a0ca"}}
                      "totalAmount": {type: integer, x-editions: {cloud: "2e3ea3b8"}}
  "/merchant/invoice/sync_paid_invoice_billing_details":
    post:
      x-editions: {cloud: "a1c98356"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02"}}
                "reason": {type: string, x-editions: {cloud: "1408c5c0"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: ""}}
  "/merchant/invoice/sync_user_snapshot":
    post:
      x-editions: {cloud: "611d04a2"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["invoiceId"]
              properties:
                "invoiceId": {type: string, x-editions: {cloud: "32f4fc02"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: ""}}
  "/merchant/member/clear_member_totp":
    post:
      x-editions: {cloud: "3ae42989", self-hosted: "3ae42989"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "memberId": {type: integer, x-editions: {cloud: "4aa30a59", self-hosted: "4aa30a59"}}
                "totpCode": {type: string, x-editions: {cloud: "ed47b9fd", self-hosted: "ed47b9fd"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/clear_oauth":
    post:
      x-editions: {cloud: "d6a2905f", self-hosted: "d6a2905f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["provider"]
              properties:
                "provider": {type: string, x-editions: {cloud: "3066b507", self-hosted: "3066b507"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/confirm_totp_key":
    post:
      x-editions: {cloud: "c170fe9a", self-hosted: "c170fe9a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "totpCode": {type: string, x-editions: {cloud: "d6967a54", self-hosted: "d6967a54"}}
                "totpKey": {type: string, x-editions: {cloud: "ac2af930", self-hosted: "ac2af930"}}
                "totpType": {type: integer, x-editions: {cloud: "05c49ea4", self-hosted: "05c49ea4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/delete_totp_device":
    post:
      x-editions: {cloud: "fd04f1bf", self-hosted: "fd04f1bf"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "deviceIdentity": {type: string, x-editions: {cloud: "b91b753c", self-hosted: "b91b753c"}}
                "memberId": {type: integer, x-editions: {cloud: "4aa30a59", self-hosted: "4aa30a59"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "deviceList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMemberDevice"}]}, x-editions: {cloud: "80033c2a", self-hosted: "80033c2a"}}
  "/merchant/member/get_totp_key":
    post:
      x-editions: {cloud: "bf3b7a86", self-hosted: "bf3b7a86"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "totpType": {type: integer, x-editions: {cloud: "05c49ea4", self-hosted: "05c49ea4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "totpKey": {type: string, x-editions: {cloud: "51617dfd", self-hosted: "51617dfd"}}
                      "totpResumeCode": {type: string, x-editions: {cloud: "be1cc53f", self-hosted: "be1cc53f"}}
                      "totpType": {type: integer, x-editions: {cloud: "05c49ea4", self-hosted: "05c49ea4"}}
                      "totpUrl": {type: string, x-editions: {cloud: "ab325083", self-hosted: "ab325083"}}
  "/merchant/member/list":
    post:
      x-editions: {cloud: "ad1d2322", self-hosted: "ad1d2322"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "email": {type: string, x-editions: {cloud: "2752a823", self-hosted: "2752a823"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "roleIds": {type: array, items: {type: integer}, x-editions: {cloud: "c2f36b0d", self-hosted: "c2f36b0d"}}
                "searchKey": {type: string, x-editions: {cloud: "2f58cb7b", self-hosted: "2f58cb7b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMembers": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}]}, x-editions: {cloud: "c6e0ce8f", self-hosted: "c6e0ce8f"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "ad1d2322", self-hosted: "ad1d2322"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "2752a823", self-hosted: "2752a823"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "roleIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "c2f36b0d", self-hosted: "c2f36b0d"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "2f58cb7b", self-hosted: "2f58cb7b"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMembers": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}]}, x-editions: {cloud: "c6e0ce8f", self-hosted: "c6e0ce8f"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/member/logout":
    post:
      x-editions: {cloud: "d0527e4b", self-hosted: "d0527e4b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/new_member":
    post:
      x-editions: {cloud: "4e620aee", self-hosted: "4e620aee"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email", "roleIds"]
              properties:
                "email": {type: string, x-editions: {cloud: "3f6cde5b", self-hosted: "3f6cde5b"}}
                "firstName": {type: string, x-editions: {cloud: "b81dfd95", self-hosted: "b81dfd95"}}
                "lastName": {type: string, x-editions: {cloud: "66035f68", self-hosted: "66035f68"}}
                "returnUrl": {type: string, x-editions: {cloud: "3aa6ed62", self-hosted: "3aa6ed62"}}
                "roleIds": {type: array, items: {type: integer}, x-editions: {cloud: "4660b69d", self-hosted: "4660b69d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/operation_log_list":
    get:
      x-editions: {cloud: "51261f2e", self-hosted: "51261f2e"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "discountCode", in: query, schema: {type: string, x-editions: {cloud: "7717d740", self-hosted: "7717d740"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}}
        - {name: "firstName", in: query, schema: {type: string, x-editions: {cloud: "96c25980", self-hosted: "96c25980"}}}
        - {name: "invoiceId", in: query, schema: {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}}
        - {name: "lastName", in: query, schema: {type: string, x-editions: {cloud: "9492f9e3", self-hosted: "9492f9e3"}}}
        - {name: "memberEmail", in: query, schema: {type: string, x-editions: {cloud: "ebdc1600", self-hosted: "ebdc1600"}}}
        - {name: "memberFirstName", in: query, schema: {type: string, x-editions: {cloud: "95166037", self-hosted: "95166037"}}}
        - {name: "memberLastName", in: query, schema: {type: string, x-editions: {cloud: "0f99b143", self-hosted: "0f99b143"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "planId", in: query, schema: {type: integer, x-editions: {cloud: "ef93d40d", self-hosted: "ef93d40d"}}}
        - {name: "subscriptionId", in: query, schema: {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantOperationLogs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantOperationLogDetail"}]}, x-editions: {cloud: "8ca717e3", self-hosted: "8ca717e3"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/member/passwordReset":
    post:
      x-editions: {cloud: "870209c9", self-hosted: "870209c9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["newPassword", "oldPassword"]
              properties:
                "newPassword": {type: string, x-editions: {cloud: "3c86e2bc", self-hosted: "3c86e2bc"}}
                "oldPassword": {type: string, x-editions: {cloud: "86ab27b6", self-hosted: "86ab27b6"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/profile":
    get:
      x-editions: {cloud: "66029529", self-hosted: "66029529"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/member/reset_totp":
    post:
      x-editions: {cloud: "914f13ac", self-hosted: "914f13ac"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "totpCode": {type: string, x-editions: {cloud: "d6967a54", self-hosted: "d6967a54"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/member/resume_member":
    post:
      x-editions: {cloud: "b0ff061c", self-hosted: "b0ff061c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "memberId": {type: integer, x-editions: {cloud: "4aa30a59", self-hosted: "4aa30a59"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/suspend_member":
    post:
      x-editions: {cloud: "b5a90487", self-hosted: "b5a90487"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "memberId": {type: integer, x-editions: {cloud: "4aa30a59", self-hosted: "4aa30a59"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/update":
    post:
      x-editions: {cloud: "4be31bdc", self-hosted: "4be31bdc"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "firstName": {type: string, x-editions: {cloud: "b81dfd95", self-hosted: "b81dfd95"}}
                "lastName": {type: string, x-editions: {cloud: "66035f68", self-hosted: "66035f68"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "mobile": {type: string, x-editions: {cloud: "d524c1a0", self-hosted: "d524c1a0"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/member/update_member_role":
    post:
      x-editions: {cloud: "509859df", self-hosted: "509859df"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "memberId": {type: integer, x-editions: {cloud: "4aa30a59", self-hosted: "4aa30a59"}}
                "roleIds": {type: array, items: {type: integer}, x-editions: {cloud: "4660b69d", self-hosted: "4660b69d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/member/update_oauth":
    post:
      x-editions: {cloud: "0f13f635", self-hosted: "0f13f635"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/metric/carryover/reprocess":
    post:
      x-editions: {cloud: "4fd81a0b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["previousInvoiceId"]
              properties:
                "previousInvoiceId": {type: string, x-editions: {cloud: "af8e5d42"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "message": {type: string, x-editions: {cloud: ""}}
                      "success": {type: boolean, x-editions: {cloud: ""}}
  "/merchant/metric/delete":
    post:
      x-editions: {cloud: "e5a2aefa", self-hosted: "e5a2aefa"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricId"]
              properties:
                "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/detail":
    post:
      x-editions: {cloud: "9175e80b", self-hosted: "9175e80b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricId"]
              properties:
                "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/edit":
    post:
      x-editions: {cloud: "0e40ee8b", self-hosted: "0e40ee8b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricId", "metricName"]
              properties:
                "carryoverProrationEnabled": {type: boolean, x-editions: {cloud: "dc36ba56"}}
                "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
                "metricDescription": {type: string, x-editions: {cloud: "d9935aae", self-hosted: "d9935aae"}}
                "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
                "metricName": {type: string, x-editions: {cloud: "3ad21284", self-hosted: "3ad21284"}}
                "prorationRefundEnabled": {type: boolean, x-editions: {cloud: "414550e6"}}
                "type": {type: integer, x-editions: {cloud: "216bd531", self-hosted: "f9e7befd"}}
                "unit": {type: string, x-editions: {cloud: "385cfdbc", self-hosted: "385cfdbc"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/event/current_value":
    post:
      x-editions: {cloud: "337907a5", self-hosted: "b5dde16d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "7f78568e", self-hosted: "7f78568e"}}
                "externalUserId": {type: string, x-editions: {cloud: "a65b5beb", self-hosted: "a65b5beb"}}
                "metricCode": {type: string, x-editions: {cloud: "d9c25946", self-hosted: "d9c25946"}}
                "productId": {type: integer, x-editions: {cloud: "e1f83f42", self-hosted: "752daa61"}}
                "userId": {type: integer, x-editions: {cloud: "f99bc2b4", self-hosted: "f99bc2b4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "currentValue": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "metricLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail"}], x-editions: {cloud: ""}}
                      "totalLimit": {type: integer, x-editions: {cloud: "b3d14f76"}}
  "/merchant/metric/event/delete":
    post:
      x-editions: {cloud: "2984a27a", self-hosted: "2984a27a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalEventId", "metricCode"]
              properties:
                "email": {type: string, x-editions: {cloud: "4d3b0f53", self-hosted: "4d3b0f53"}}
                "externalEventId": {type: string, x-editions: {cloud: "013b78a7", self-hosted: "013b78a7"}}
                "externalUserId": {type: string, x-editions: {cloud: "a65b5beb", self-hosted: "a65b5beb"}}
                "metricCode": {type: string, x-editions: {cloud: "d9c25946", self-hosted: "d9c25946"}}
                "userId": {type: integer, x-editions: {cloud: "c24cb3c6", self-hosted: "c24cb3c6"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/metric/event/new":
    post:
      x-editions: {cloud: "591ab7be", self-hosted: "591ab7be"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalEventId", "metricCode"]
              properties:
                "aggregationUniqueId": {type: string, x-editions: {cloud: "7e611b6c", self-hosted: "b1bbf0f2"}}
                "aggregationValue": {type: integer, x-editions: {cloud: "6f1cdf25", self-hosted: "aa6b0d47"}}
                "email": {type: string, x-editions: {cloud: "7f78568e", self-hosted: "7f78568e"}}
                "externalEventId": {type: string, x-editions: {cloud: "48fa85dd", self-hosted: "48fa85dd"}}
                "externalUserId": {type: string, x-editions: {cloud: "a65b5beb", self-hosted: "a65b5beb"}}
                "metricCode": {type: string, x-editions: {cloud: "d9c25946", self-hosted: "d9c25946"}}
                "metricProperties": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                "productId": {type: integer, x-editions: {cloud: "e1f83f42", self-hosted: "752daa61"}}
                "userId": {type: integer, x-editions: {cloud: "f99bc2b4", self-hosted: "f99bc2b4"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetricEvent": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetricEvent"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/event_list":
    post:
      x-editions: {cloud: "b6335475", self-hosted: "b6335475"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "invoiceId": {type: string, x-editions: {cloud: "334bca2a"}}
                "metricIds": {type: array, items: {type: integer}, x-editions: {cloud: "5f5ce276", self-hosted: "5f5ce276"}}
                "page": {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}
                "sortField": {type: string, x-editions: {cloud: "f92b4c9f", self-hosted: "f92b4c9f"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "subscriptionIds": {type: array, items: {type: string}, x-editions: {cloud: "38355e3a"}}
                "userIds": {type: array, items: {type: integer}, x-editions: {cloud: "7c5d314f", self-hosted: "7c5d314f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "events": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricEventDetail"}]}, x-editions: {cloud: "478719a8", self-hosted: "478719a8"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "b6335475", self-hosted: "b6335475"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "invoiceId", in: query, schema: {type: string, x-editions: {cloud: "334bca2a"}}}
        - {name: "metricIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "5f5ce276", self-hosted: "5f5ce276"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "f92b4c9f", self-hosted: "f92b4c9f"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "subscriptionIds", in: query, schema: {type: array, items: {type: string}, x-editions: {cloud: "38355e3a"}}}
        - {name: "userIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "7c5d314f", self-hosted: "7c5d314f"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "events": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricEventDetail"}]}, x-editions: {cloud: "478719a8", self-hosted: "478719a8"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/metric/limit_adjust":
    post:
      x-editions: {cloud: "db8aecc8"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "metricCode", "reason"]
              properties:
                "amount": {type: integer, x-editions: {cloud: "b89c4258"}}
                "metricCode": {type: string, x-editions: {cloud: "1e728f10"}}
                "productId": {type: integer, x-editions: {cloud: "35eb2522"}}
                "reason": {type: string, x-editions: {cloud: "618cebcc"}}
                "subscriptionId": {type: string, x-editions: {cloud: "a84bb932"}}
                "userId": {type: integer, x-editions: {cloud: "4ddf19f7"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "success": {type: boolean, x-editions: {cloud: ""}}
  "/merchant/metric/list":
    post:
      x-editions: {cloud: "a1c8c7a7", self-hosted: "a1c8c7a7"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "page": {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}
                "searchKey": {type: string, x-editions: {cloud: "160ea31a", self-hosted: "160ea31a"}}
                "sortField": {type: string, x-editions: {cloud: "f92b4c9f", self-hosted: "f92b4c9f"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetrics": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}]}, x-editions: {cloud: "cca36663", self-hosted: "cca36663"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "a1c8c7a7", self-hosted: "a1c8c7a7"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "160ea31a", self-hosted: "160ea31a"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "f92b4c9f", self-hosted: "f92b4c9f"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetrics": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}]}, x-editions: {cloud: "cca36663", self-hosted: "cca36663"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/metric/new":
    post:
      x-editions: {cloud: "2560a960", self-hosted: "2560a960"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["code", "metricName"]
              properties:
                "aggregationProperty": {type: string, x-editions: {cloud: "96d9bbe7", self-hosted: "96d9bbe7"}}
                "aggregationType": {type: integer, x-editions: {cloud: "37378239", self-hosted: "37378239"}}
                "carryoverProrationEnabled": {type: boolean, x-editions: {cloud: "dc36ba56"}}
                "code": {type: string, x-editions: {cloud: "340f4630", self-hosted: "340f4630"}}
                "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
                "metricDescription": {type: string, x-editions: {cloud: "d9935aae", self-hosted: "d9935aae"}}
                "metricName": {type: string, x-editions: {cloud: "3ad21284", self-hosted: "3ad21284"}}
                "prorationRefundEnabled": {type: boolean, x-editions: {cloud: "414550e6"}}
                "type": {type: integer, x-editions: {cloud: "216bd531", self-hosted: "f9e7befd"}}
                "unit": {type: string, x-editions: {cloud: "385cfdbc", self-hosted: "385cfdbc"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/plan/limit/delete":
    post:
      x-editions: {cloud: "28dae648", self-hosted: "28dae648"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricPlanLimitId"]
              properties:
                "metricPlanLimitId": {type: integer, x-editions: {cloud: "5dbda53e", self-hosted: "5dbda53e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetricPlanLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/plan/limit/edit":
    post:
      x-editions: {cloud: "f4dcb907", self-hosted: "f4dcb907"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricLimit", "metricPlanLimitId"]
              properties:
                "metricLimit": {type: integer, x-editions: {cloud: "2a7ad714", self-hosted: "2a7ad714"}}
                "metricPlanLimitId": {type: integer, x-editions: {cloud: "5dbda53e", self-hosted: "5dbda53e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetricPlanLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/plan/limit/new":
    post:
      x-editions: {cloud: "ca4f37a0", self-hosted: "ca4f37a0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["metricId", "metricLimit", "planId"]
              properties:
                "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
                "metricLimit": {type: integer, x-editions: {cloud: "2a7ad714", self-hosted: "2a7ad714"}}
                "planId": {type: integer, x-editions: {cloud: "640f2fbd", self-hosted: "640f2fbd"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantMetricPlanLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/user/history/invoices_metric_queryable":
    get:
      x-editions: {cloud: "9623b7d8"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "3027a008"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3d6a84d7"}}}
        - {name: "subscriptionId", in: query, schema: {type: string, x-editions: {cloud: "2bbd7963"}}}
        - {name: "userId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoices": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}]}, x-editions: {cloud: "b77a0fc5"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382"}}
  "/merchant/metric/user/history/metric_by_invoice":
    get:
      x-editions: {cloud: "f665b921"}
      parameters:
        - {name: "invoiceId", in: query, required: true, schema: {type: string, x-editions: {cloud: "32f4fc02"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "isLatestPaidInvoice": {type: boolean, x-editions: {cloud: "3780d95d"}}
                      "userHistoryMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserHistoryMetric"}], x-editions: {cloud: ""}}
  "/merchant/metric/user/history/metric_by_subscription":
    get:
      x-editions: {cloud: "798d1945"}
      parameters:
        - {name: "subscriptionId", in: query, required: true, schema: {type: string, x-editions: {cloud: "22b5251b"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "userHistoryMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserHistoryMetric"}], x-editions: {cloud: ""}}
  "/merchant/metric/user/metric":
    get:
      x-editions: {cloud: "baff00aa", self-hosted: "baff00aa"}
      parameters:
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "50b9bedc", self-hosted: "50b9bedc"}}}
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "d37ae92d", self-hosted: "d37ae92d"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "25ff9034", self-hosted: "752daa61"}}}
        - {name: "reloadCache", in: query, schema: {type: boolean, x-editions: {cloud: "", self-hosted: ""}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "3ed8f505", self-hosted: "3ed8f505"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "userMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/metric/user/sub/metric":
    get:
      x-editions: {cloud: "c9a5748b", self-hosted: "c9a5748b"}
      parameters:
        - {name: "reloadCache", in: query, schema: {type: boolean, x-editions: {cloud: "", self-hosted: ""}}}
        - {name: "subscriptionId", in: query, schema: {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "userMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserMetric"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/new_apikey":
    post:
      x-editions: {cloud: "c751ec89", self-hosted: "c751ec89"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "apiKey": {type: string, x-editions: {cloud: "35751ea2", self-hosted: "35751ea2"}}
  "/merchant/overview_statistics":
    get:
      x-editions: {cloud: "ebe47cdb"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "activePlansCount": {type: integer, x-editions: {cloud: "c75253ce"}}
                      "paymentSuccessRate": {type: number, x-editions: {cloud: "d5d3d8fa"}}
                      "successfulPaymentsCount": {type: integer, x-editions: {cloud: "f87ee9b2"}}
                      "totalCustomersCount": {type: integer, x-editions: {cloud: "1c08a0c7"}}
  "/merchant/payment/cancel":
    post:
      x-editions: {cloud: "ddc05cce", self-hosted: "ddc05cce"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["paymentId"]
              properties:
                "paymentId": {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/payment/capture":
    post:
      x-editions: {cloud: "77f45328", self-hosted: "77f45328"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalCaptureId", "paymentId"]
              properties:
                "externalCaptureId": {type: string, x-editions: {cloud: "54a69aa2", self-hosted: "54a69aa2"}}
                "paymentId": {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/payment/detail":
    get:
      x-editions: {cloud: "b9942412", self-hosted: "b9942412"}
      parameters:
        - {name: "paymentId", in: query, required: true, schema: {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentDetail": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PaymentDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/payment/external_gateway_payment/mark_failed":
    post:
      x-editions: {cloud: "e94357ab"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "paymentId", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "0178cbaf"}}
                "failureReason": {type: string, x-editions: {cloud: "89abe833"}}
                "gatewayId": {type: integer, x-editions: {cloud: "a5f7760d"}}
                "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                "signature": {type: string, x-editions: {cloud: "985f370d"}}
                "timestamp": {type: integer, x-editions: {cloud: "3e67fd56"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "d634d752"}}
                      "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                      "status": {type: string, x-editions: {cloud: "09a12947"}}
  "/merchant/payment/external_gateway_payment/mark_paid":
    post:
      x-editions: {cloud: "d8aa10a5"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "paymentId", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "40af25df"}}
                "gatewayId": {type: integer, x-editions: {cloud: "a5f7760d"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "27486e15"}}
                "paidTime": {type: integer, x-editions: {cloud: "e2007b91"}}
                "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                "signature": {type: string, x-editions: {cloud: "985f370d"}}
                "timestamp": {type: integer, x-editions: {cloud: "3e67fd56"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "d634d752"}}
                      "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
                      "subscriptionId": {type: string, x-editions: {cloud: "662982c7"}}
  "/merchant/payment/external_gateway_payment/update_link":
    post:
      x-editions: {cloud: "3709b1e5"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalTransactionId", "paymentId", "paymentLink", "signature", "timestamp"]
              properties:
                "externalTransactionId": {type: string, x-editions: {cloud: "40af25df"}}
                "gatewayId": {type: integer, x-editions: {cloud: "a5f7760d"}}
                "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                "paymentLink": {type: string, x-editions: {cloud: "f23c45d0"}}
                "sendInvoice": {type: boolean, x-editions: {cloud: "c8f23519"}}
                "signature": {type: string, x-editions: {cloud: "985f370d"}}
                "timestamp": {type: integer, x-editions: {cloud: "3e67fd56"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoiceId": {type: string, x-editions: {cloud: "d634d752"}}
                      "paymentId": {type: string, x-editions: {cloud: "4e76a496"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
  "/merchant/payment/external_gateway_refund/mark_failed":
    post:
      x-editions: {cloud: "8de091cf"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalRefundId", "failureReason", "refundId", "signature", "timestamp"]
              properties:
                "externalRefundId": {type: string, x-editions: {cloud: "c239584a"}}
                "failureReason": {type: string, x-editions: {cloud: "89abe833"}}
                "gatewayId": {type: integer, x-editions: {cloud: "32c70241"}}
                "refundId": {type: string, x-editions: {cloud: "9bac0097"}}
                "signature": {type: string, x-editions: {cloud: "2c664ea4"}}
                "timestamp": {type: integer, x-editions: {cloud: "3e67fd56"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentId": {type: string, x-editions: {cloud: "33b6d25a"}}
                      "refundId": {type: string, x-editions: {cloud: "9bac0097"}}
                      "status": {type: string, x-editions: {cloud: "09a12947"}}
  "/merchant/payment/external_gateway_refund/mark_success":
    post:
      x-editions: {cloud: "0eced3df"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalRefundId", "refundId", "signature", "timestamp"]
              properties:
                "externalRefundId": {type: string, x-editions: {cloud: "c239584a"}}
                "gatewayId": {type: integer, x-editions: {cloud: "32c70241"}}
                "refundId": {type: string, x-editions: {cloud: "9bac0097"}}
                "signature": {type: string, x-editions: {cloud: "2c664ea4"}}
                "timestamp": {type: integer, x-editions: {cloud: "3e67fd56"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentId": {type: string, x-editions: {cloud: "33b6d25a"}}
                      "refundId": {type: string, x-editions: {cloud: "9bac0097"}}
                      "status": {type: string, x-editions: {cloud: "c71d825e"}}
  "/merchant/payment/item/list":
    get:
      x-editions: {cloud: "949534ee", self-hosted: "949534ee"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "f8c492ae", self-hosted: "f8c492ae"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "a7100fab", self-hosted: "a7100fab"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentItems": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PaymentItem"}]}, x-editions: {cloud: "2a173f85", self-hosted: "2a173f85"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/payment/list":
    get:
      x-editions: {cloud: "fd067d0e", self-hosted: "fd067d0e"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "countryCode", in: query, schema: {type: string, x-editions: {cloud: "d6f7bd33", self-hosted: "d6f7bd33"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "5895e2d5", self-hosted: "5895e2d5"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "40a1b742", self-hosted: "40a1b742"}}}
        - {name: "gatewayId", in: query, schema: {type: integer, x-editions: {cloud: "ec103bab", self-hosted: "ec103bab"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "d6b8ced4", self-hosted: "d6b8ced4"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "a4debe3d", self-hosted: "a4debe3d"}}}
        - {name: "status", in: query, schema: {type: integer, x-editions: {cloud: "08dd69cb", self-hosted: "08dd69cb"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "4e291bb4", self-hosted: "4e291bb4"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentDetails": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PaymentDetail"}]}, x-editions: {cloud: "07667e4a", self-hosted: "07667e4a"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/payment/method_delete":
    post:
      x-editions: {cloud: "4f7f5044", self-hosted: "4f7f5044"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId", "paymentMethodId", "userId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "ab975f1d", self-hosted: "ab975f1d"}}
                "paymentMethodId": {type: string, x-editions: {cloud: "97d1602a", self-hosted: "97d1602a"}}
                "userId": {type: integer, x-editions: {cloud: "6cde63ff", self-hosted: "6cde63ff"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/payment/method_get":
    get:
      x-editions: {cloud: "e89a2ffd", self-hosted: "e89a2ffd"}
      parameters:
        - {name: "gatewayId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "ab975f1d", self-hosted: "ab975f1d"}}}
        - {name: "paymentMethodId", in: query, required: true, schema: {type: string, x-editions: {cloud: "97d1602a", self-hosted: "97d1602a"}}}
        - {name: "userId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "6cde63ff", self-hosted: "6cde63ff"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "method": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PaymentMethod"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/payment/method_list":
    get:
      x-editions: {cloud: "e2618786", self-hosted: "e2618786"}
      parameters:
        - {name: "gatewayId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "ab975f1d", self-hosted: "ab975f1d"}}}
        - {name: "paymentId", in: query, schema: {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "33435651", self-hosted: "33435651"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "methodList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PaymentMethod"}]}, x-editions: {cloud: "d0d78ba9", self-hosted: "d0d78ba9"}}
  "/merchant/payment/method_new":
    post:
      x-editions: {cloud: "e7f9b615", self-hosted: "e7f9b615"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId", "userId"]
              properties:
                "currency": {type: string, x-editions: {cloud: "990eedac", self-hosted: "990eedac"}}
                "gatewayId": {type: integer, x-editions: {cloud: "ab975f1d", self-hosted: "ab975f1d"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "redirectUrl": {type: string, x-editions: {cloud: "f85eaa46", self-hosted: "f85eaa46"}}
                "subscriptionId": {type: string, x-editions: {cloud: "83b28794", self-hosted: "83b28794"}}
                "type": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "userId": {type: integer, x-editions: {cloud: "6cde63ff", self-hosted: "6cde63ff"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "method": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PaymentMethod"}], x-editions: {cloud: "", self-hosted: ""}}
                      "url": {type: string, x-editions: {cloud: "99d013a0", self-hosted: "99d013a0"}}
  "/merchant/payment/new":
    post:
      x-editions: {cloud: "502cfa8c", self-hosted: "502cfa8c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}
                "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
                "currency": {type: string, x-editions: {cloud: "5b7608bf", self-hosted: "5b7608bf"}}
                "description": {type: string, x-editions: {cloud: "526e0087", self-hosted: "526e0087"}}
                "email": {type: string, x-editions: {cloud: "69f0459d", self-hosted: "69f0459d"}}
                "externalPaymentId": {type: string, x-editions: {cloud: "6495b9c5", self-hosted: "6495b9c5"}}
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}
                "gasPayer": {type: string, x-editions: {cloud: "5316463e", self-hosted: "5316463e"}}
                "gatewayId": {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "b9cf3edb", self-hosted: "b9cf3edb"}}
                "items": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.payment.Item"}]}, x-editions: {cloud: "fb8e7a1a", self-hosted: "fb8e7a1a"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
                "paymentType": {type: string, x-editions: {cloud: "952884bc", self-hosted: "952884bc"}}
                "paymentUIMode": {type: string, x-editions: {cloud: "113bc481", self-hosted: "113bc481"}}
                "planId": {type: integer, x-editions: {cloud: "1e8534d3", self-hosted: "1e8534d3"}}
                "quantity": {type: integer, x-editions: {cloud: "f1287d61", self-hosted: "f1287d61"}}
                "redirectUrl": {type: string, x-editions: {cloud: "cdf03a99", self-hosted: "cdf03a99"}}
                "sendInvoice": {type: boolean, x-editions: {cloud: "cf8812b4", self-hosted: "cf8812b4"}}
                "totalAmount": {type: integer, x-editions: {cloud: "dd27bf0c", self-hosted: "dd27bf0c"}}
                "userId": {type: integer, x-editions: {cloud: "68731d2f", self-hosted: "68731d2f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                      "externalPaymentId": {type: string, x-editions: {cloud: "56877efc", self-hosted: "56877efc"}}
                      "invoiceId": {type: string, x-editions: {cloud: "32f4fc02", self-hosted: "32f4fc02"}}
                      "link": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                      "paymentId": {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}
                      "status": {type: integer, x-editions: {cloud: "540a39e1", self-hosted: "540a39e1"}}
  "/merchant/payment/refund/cancel":
    post:
      x-editions: {cloud: "b647766c", self-hosted: "b647766c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["refundId"]
              properties:
                "refundId": {type: string, x-editions: {cloud: "8b828432", self-hosted: "8b828432"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/payment/refund/detail":
    get:
      x-editions: {cloud: "549e672a", self-hosted: "549e672a"}
      parameters:
        - {name: "refundId", in: query, schema: {type: string, x-editions: {cloud: "0d3abab9", self-hosted: "0d3abab9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "refundDetail": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.RefundDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/payment/refund/list":
    get:
      x-editions: {cloud: "2f3667d2", self-hosted: "2f3667d2"}
      parameters:
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}}
        - {name: "gatewayId", in: query, schema: {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}}
        - {name: "paymentId", in: query, required: true, schema: {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}}
        - {name: "status", in: query, schema: {type: integer, x-editions: {cloud: "74aafb0c", self-hosted: "74aafb0c"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "refundDetails": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.RefundDetail"}]}, x-editions: {cloud: "60895898", self-hosted: "60895898"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/payment/refund/new":
    post:
      x-editions: {cloud: "669b2d16", self-hosted: "669b2d16"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "externalRefundId", "paymentId", "refundAmount"]
              properties:
                "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
                "externalRefundId": {type: string, x-editions: {cloud: "70371ff4", self-hosted: "70371ff4"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
                "reason": {type: string, x-editions: {cloud: "f81ab834", self-hosted: "f81ab834"}}
                "refundAmount": {type: integer, x-editions: {cloud: "7e415eb8", self-hosted: "7e415eb8"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "externalRefundId": {type: string, x-editions: {cloud: "70371ff4", self-hosted: "70371ff4"}}
                      "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
                      "refundId": {type: string, x-editions: {cloud: "0d3abab9", self-hosted: "0d3abab9"}}
                      "status": {type: integer, x-editions: {cloud: "74aafb0c", self-hosted: "74aafb0c"}}
  "/merchant/payment/timeline/list":
    post:
      x-editions: {cloud: "3455816d", self-hosted: "3455816d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "amountEnd": {type: integer, x-editions: {cloud: "4a679073", self-hosted: "4a679073"}}
                "amountStart": {type: integer, x-editions: {cloud: "3589168b", self-hosted: "3589168b"}}
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
                "gatewayIds": {type: array, items: {type: integer}, x-editions: {cloud: "3df87d6d", self-hosted: "3df87d6d"}}
                "page": {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}
                "searchKey": {type: string, x-editions: {cloud: "0c249e4e"}}
                "sortField": {type: string, x-editions: {cloud: "f8c492ae", self-hosted: "f8c492ae"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "bf88b900", self-hosted: "bf88b900"}}
                "timelineTypes": {type: array, items: {type: integer}, x-editions: {cloud: "095e7df9", self-hosted: "095e7df9"}}
                "userId": {type: integer, x-editions: {cloud: "a7100fab", self-hosted: "a7100fab"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentTimeLines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PaymentTimelineDetail"}]}, x-editions: {cloud: "6c39ce67", self-hosted: "6c39ce67"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "3455816d", self-hosted: "3455816d"}
      parameters:
        - {name: "amountEnd", in: query, schema: {type: integer, x-editions: {cloud: "4a679073", self-hosted: "4a679073"}}}
        - {name: "amountStart", in: query, schema: {type: integer, x-editions: {cloud: "3589168b", self-hosted: "3589168b"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}}
        - {name: "gatewayIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "3df87d6d", self-hosted: "3df87d6d"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "0c249e4e"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "f8c492ae", self-hosted: "f8c492ae"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "bf88b900", self-hosted: "bf88b900"}}}
        - {name: "timelineTypes", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "095e7df9", self-hosted: "095e7df9"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "a7100fab", self-hosted: "a7100fab"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "paymentTimeLines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PaymentTimelineDetail"}]}, x-editions: {cloud: "6c39ce67", self-hosted: "6c39ce67"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/plan/activate":
    post:
      x-editions: {cloud: "d8e7af10", self-hosted: "d8e7af10"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/plan/active_price_change/confirm":
    post:
      x-editions: {cloud: "bb9b4297"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["confirmOldAmount", "newAmount", "planId"]
              properties:
                "confirmOldAmount": {type: integer, x-editions: {cloud: "488693e1"}}
                "newAmount": {type: integer, x-editions: {cloud: "26b6dd95"}}
                "planId": {type: integer, x-editions: {cloud: "ec1af7df"}}
                "reason": {type: string, x-editions: {cloud: "ba3f80ed"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "activeAffectedSubscriptions": {type: integer, x-editions: {cloud: "edb6d860"}}
                      "newAmount": {type: integer, x-editions: {cloud: "e706afc7"}}
                      "oldAmount": {type: integer, x-editions: {cloud: "61402e72"}}
                      "planId": {type: integer, x-editions: {cloud: "0855a683"}}
                      "totalAffectedSubscriptions": {type: integer, x-editions: {cloud: "3ca9bfbf"}}
  "/merchant/plan/active_price_change/preview":
    post:
      x-editions: {cloud: "48b519d2"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["newAmount", "planId"]
              properties:
                "newAmount": {type: integer, x-editions: {cloud: "26b6dd95"}}
                "planId": {type: integer, x-editions: {cloud: "ec1af7df"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "activeAffectedSubscriptions": {type: integer, x-editions: {cloud: "edb6d860"}}
                      "newAmount": {type: integer, x-editions: {cloud: "141a99db"}}
                      "oldAmount": {type: integer, x-editions: {cloud: "12b60d9a"}}
                      "planId": {type: integer, x-editions: {cloud: "0855a683"}}
                      "totalAffectedSubscriptions": {type: integer, x-editions: {cloud: "3ca9bfbf"}}
  "/merchant/plan/addons_binding":
    post:
      x-editions: {cloud: "280ca146", self-hosted: "280ca146"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["action", "addonIds", "onetimeAddonIds", "planId"]
              properties:
                "action": {type: integer, x-editions: {cloud: "4567cc09", self-hosted: "4567cc09"}}
                "addonIds": {type: array, items: {type: integer}, x-editions: {cloud: "1969e16e", self-hosted: "1969e16e"}}
                "onetimeAddonIds": {type: array, items: {type: integer}, x-editions: {cloud: "90c82768", self-hosted: "90c82768"}}
                "planId": {type: integer, x-editions: {cloud: "a89812ac", self-hosted: "a89812ac"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/plan/archive":
    post:
      x-editions: {cloud: "52ac2dc6", self-hosted: "52ac2dc6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "hardArchive": {type: boolean, x-editions: {cloud: "1c3b2327", self-hosted: "1c3b2327"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/plan/copy":
    post:
      x-editions: {cloud: "350ef9b4", self-hosted: "350ef9b4"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/plan/delete":
    post:
      x-editions: {cloud: "1ebdf5e1", self-hosted: "1ebdf5e1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/plan/detail":
    post:
      x-editions: {cloud: "6d8dda99", self-hosted: "6d8dda99"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanDetail"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "6d8dda99", self-hosted: "6d8dda99"}
      parameters:
        - {name: "externalPlanId", in: query, schema: {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}}
        - {name: "planId", in: query, schema: {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/plan/edit":
    post:
      x-editions: {cloud: "6f60784c", self-hosted: "6f60784c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["planId"]
              properties:
                "addonIds": {type: array, items: {type: integer}, x-editions: {cloud: "1969e16e", self-hosted: "1969e16e"}}
                "amount": {type: integer, x-editions: {cloud: "1a7b44bd", self-hosted: "1a7b44bd"}}
                "autoUpgradePlanId": {type: integer, x-editions: {cloud: "f2bb4782"}}
                "cancelAtTrialEnd": {type: integer, x-editions: {cloud: "eaabab4b", self-hosted: "eaabab4b"}}
                "checkoutTemplateId": {type: integer, x-editions: {cloud: "39020f39"}}
                "compareAtAmount": {type: integer, x-editions: {cloud: "a559bab8"}}
                "currency": {type: string, x-editions: {cloud: "91157694", self-hosted: "91157694"}}
                "description": {type: string, x-editions: {cloud: "60d48c9c", self-hosted: "60d48c9c"}}
                "disableAutoCharge": {type: integer, x-editions: {cloud: "a83db118"}}
                "externalPlanId": {type: string, x-editions: {cloud: "a56d09cd", self-hosted: "a56d09cd"}}
                "gasPayer": {type: string, x-editions: {cloud: "eb6db853", self-hosted: "eb6db853"}}
                "homeUrl": {type: string, x-editions: {cloud: "88b1547e", self-hosted: "88b1547e"}}
                "imageUrl": {type: string, x-editions: {cloud: "2c4646bd", self-hosted: "2c4646bd"}}
                "internalName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "intervalCount": {type: integer, x-editions: {cloud: "8fe7f0e6", self-hosted: "8fe7f0e6"}}
                "intervalUnit": {type: string, x-editions: {cloud: "c7611a72", self-hosted: "c7611a72"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "metricLimits": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricLimitParam"}]}, x-editions: {cloud: "f1e65967", self-hosted: "6e3ba8aa"}}
                "metricMeteredCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "a3a85a50", self-hosted: "a3a85a50"}}
                "metricRecurringCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "b77b23e1", self-hosted: "b77b23e1"}}
                "multiCurrencies": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrency"}]}, x-editions: {cloud: "0e3a96ac", self-hosted: "0e3a96ac"}}
                "multiTrials": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiTrial"}]}, x-editions: {cloud: "6342a218"}}
                "onetimeAddonIds": {type: array, items: {type: integer}, x-editions: {cloud: "90c82768", self-hosted: "90c82768"}}
                "planId": {type: integer, x-editions: {cloud: "1f9e703d", self-hosted: "1f9e703d"}}
                "planName": {type: string, x-editions: {cloud: "274d717c", self-hosted: "274d717c"}}
                "productDescription": {type: string, x-editions: {cloud: "96696dd6", self-hosted: "96696dd6"}}
                "productId": {type: integer, x-editions: {cloud: "1d6667df", self-hosted: "1d6667df"}}
                "productName": {type: string, x-editions: {cloud: "a8e20131", self-hosted: "a8e20131"}}
                "trialAmount": {type: integer, x-editions: {cloud: "46ddf3a3", self-hosted: "61e57db6"}}
                "trialDemand": {type: string, x-editions: {cloud: "176d83ce", self-hosted: "176d83ce"}}
                "trialDurationTime": {type: integer, x-editions: {cloud: "2df6a16b", self-hosted: "89d911fc"}}
                "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/plan/list":
    post:
      x-editions: {cloud: "932df7ce", self-hosted: "932df7ce"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "billingIntervalMin": {type: string, x-editions: {cloud: "b924b116"}}
                "count": {type: integer, x-editions: {cloud: "6fa87575", self-hosted: "6fa87575"}}
                "currency": {type: string, x-editions: {cloud: "c21efe7c", self-hosted: "c21efe7c"}}
                "intervalCounts": {type: array, items: {type: integer}, x-editions: {cloud: "dfc7b9df"}}
                "intervalUnits": {type: array, items: {type: string}, x-editions: {cloud: "d7fb1d76"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "15b773db", self-hosted: "15b773db"}}
                "productIds": {type: array, items: {type: integer}, x-editions: {cloud: "48fa4eb1", self-hosted: "48fa4eb1"}}
                "publishStatus": {type: integer, x-editions: {cloud: "f3628208", self-hosted: "f3628208"}}
                "searchKey": {type: string, x-editions: {cloud: "aaa17816", self-hosted: "aaa17816"}}
                "sortField": {type: string, x-editions: {cloud: "57b64ac6", self-hosted: "57b64ac6"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "d49ed980", self-hosted: "d49ed980"}}
                "type": {type: array, items: {type: integer}, x-editions: {cloud: "5f6a8ce9", self-hosted: "5f6a8ce9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plans": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanDetail"}]}, x-editions: {cloud: "dfe8b2f0", self-hosted: "dfe8b2f0"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "932df7ce", self-hosted: "932df7ce"}
      parameters:
        - {name: "billingIntervalMin", in: query, schema: {type: string, x-editions: {cloud: "b924b116"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "6fa87575", self-hosted: "6fa87575"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "c21efe7c", self-hosted: "c21efe7c"}}}
        - {name: "intervalCounts", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "dfc7b9df"}}}
        - {name: "intervalUnits", in: query, schema: {type: array, items: {type: string}, x-editions: {cloud: "d7fb1d76"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "planIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "15b773db", self-hosted: "15b773db"}}}
        - {name: "productIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "48fa4eb1", self-hosted: "48fa4eb1"}}}
        - {name: "publishStatus", in: query, schema: {type: integer, x-editions: {cloud: "f3628208", self-hosted: "f3628208"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "aaa17816", self-hosted: "aaa17816"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "57b64ac6", self-hosted: "57b64ac6"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "d49ed980", self-hosted: "d49ed980"}}}
        - {name: "type", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "5f6a8ce9", self-hosted: "5f6a8ce9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plans": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanDetail"}]}, x-editions: {cloud: "dfe8b2f0", self-hosted: "dfe8b2f0"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/plan/metric_limit_override":
    post:
      x-editions: {cloud: "04894627"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["planId"]
              properties:
                "metadataOverride": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "66a48d18"}}
                "metricLimit": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricLimitOverrideParam"}]}, x-editions: {cloud: "1775c6e2"}}
                "planId": {type: integer, x-editions: {cloud: "1f9e703d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "metadataOverrideSuccess": {type: boolean, x-editions: {cloud: "e238d546"}}
                      "metricLimitOverrideSuccess": {type: boolean, x-editions: {cloud: "4f882c2c"}}
  "/merchant/plan/new":
    post:
      x-editions: {cloud: "25f91d37", self-hosted: "25f91d37"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["amount", "currency", "planName"]
              properties:
                "addonIds": {type: array, items: {type: integer}, x-editions: {cloud: "1969e16e", self-hosted: "1969e16e"}}
                "amount": {type: integer, x-editions: {cloud: "764a3beb", self-hosted: "764a3beb"}}
                "autoUpgradePlanId": {type: integer, x-editions: {cloud: "92cbad0a"}}
                "cancelAtTrialEnd": {type: integer, x-editions: {cloud: "eaabab4b", self-hosted: "eaabab4b"}}
                "checkoutTemplateId": {type: integer, x-editions: {cloud: "39020f39"}}
                "compareAtAmount": {type: integer, x-editions: {cloud: "42fe007e"}}
                "currency": {type: string, x-editions: {cloud: "caa57786", self-hosted: "caa57786"}}
                "description": {type: string, x-editions: {cloud: "526e0087", self-hosted: "526e0087"}}
                "disableAutoCharge": {type: integer, x-editions: {cloud: "f312354d"}}
                "externalPlanId": {type: string, x-editions: {cloud: "a56d09cd", self-hosted: "a56d09cd"}}
                "gasPayer": {type: string, x-editions: {cloud: "eb6db853", self-hosted: "eb6db853"}}
                "homeUrl": {type: string, x-editions: {cloud: "88b1547e", self-hosted: "88b1547e"}}
                "imageUrl": {type: string, x-editions: {cloud: "2c4646bd", self-hosted: "2c4646bd"}}
                "internalName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                "intervalCount": {type: integer, x-editions: {cloud: "49f81912", self-hosted: "49f81912"}}
                "intervalUnit": {type: string, x-editions: {cloud: "f92e7bdc", self-hosted: "f92e7bdc"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "metricLimits": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricLimitParam"}]}, x-editions: {cloud: "6e3ba8aa", self-hosted: "6e3ba8aa"}}
                "metricMeteredCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "a3a85a50", self-hosted: "a3a85a50"}}
                "metricRecurringCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "b77b23e1", self-hosted: "b77b23e1"}}
                "multiCurrencies": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrency"}]}, x-editions: {cloud: "0e3a96ac", self-hosted: "0e3a96ac"}}
                "multiTrials": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiTrial"}]}, x-editions: {cloud: "6342a218"}}
                "onetimeAddonIds": {type: array, items: {type: integer}, x-editions: {cloud: "90c82768", self-hosted: "90c82768"}}
                "planName": {type: string, x-editions: {cloud: "ad65c47a", self-hosted: "ad65c47a"}}
                "productDescription": {type: string, x-editions: {cloud: "f061e9bb", self-hosted: "f061e9bb"}}
                "productId": {type: integer, x-editions: {cloud: "1d6667df", self-hosted: "1d6667df"}}
                "productName": {type: string, x-editions: {cloud: "a5753d8d", self-hosted: "a5753d8d"}}
                "trialAmount": {type: integer, x-editions: {cloud: "46ddf3a3", self-hosted: "61e57db6"}}
                "trialDemand": {type: string, x-editions: {cloud: "994c448a", self-hosted: "994c448a"}}
                "trialDurationTime": {type: integer, x-editions: {cloud: "58e379c2", self-hosted: "9b4d7d34"}}
                "type": {type: integer, x-editions: {cloud: "27412992", self-hosted: "27412992"}}
                "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/plan/publish":
    post:
      x-editions: {cloud: "a123a6c9", self-hosted: "a123a6c9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/plan/unpublished":
    post:
      x-editions: {cloud: "67251bd7", self-hosted: "67251bd7"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalPlanId": {type: string, x-editions: {cloud: "a160a66b", self-hosted: "a160a66b"}}
                "planId": {type: integer, x-editions: {cloud: "be8e8e83", self-hosted: "be8e8e83"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/product/activate":
    post:
      x-editions: {cloud: "258fa1db", self-hosted: "258fa1db"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "productId": {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/product/copy":
    post:
      x-editions: {cloud: "96d4ea85", self-hosted: "96d4ea85"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "productId": {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/product/delete":
    post:
      x-editions: {cloud: "2857a795", self-hosted: "2857a795"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "productId": {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/product/detail":
    post:
      x-editions: {cloud: "8aa2f0e7", self-hosted: "8aa2f0e7"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "productId": {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "8aa2f0e7", self-hosted: "8aa2f0e7"}
      parameters:
        - {name: "productId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/product/edit":
    post:
      x-editions: {cloud: "5ce0a8a6", self-hosted: "5ce0a8a6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "homeUrl": {type: string, x-editions: {cloud: "7ff445ed", self-hosted: "7ff445ed"}}
                "imageUrl": {type: string, x-editions: {cloud: "b72bc9d3", self-hosted: "b72bc9d3"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "productId": {type: integer, x-editions: {cloud: "de33d5ad", self-hosted: "de33d5ad"}}
                "productName": {type: string, x-editions: {cloud: "bfbba824", self-hosted: "bfbba824"}}
                "status": {type: integer, x-editions: {cloud: "60ea30f9", self-hosted: "60ea30f9"}}
                "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/product/inactivate":
    post:
      x-editions: {cloud: "f0b532f8", self-hosted: "f0b532f8"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["productId"]
              properties:
                "productId": {type: integer, x-editions: {cloud: "bd6402e3", self-hosted: "bd6402e3"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/product/list":
    post:
      x-editions: {cloud: "a2c4a7da", self-hosted: "a2c4a7da"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "sortField": {type: string, x-editions: {cloud: "07481f2a", self-hosted: "07481f2a"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "a26a1655", self-hosted: "a26a1655"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "products": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}]}, x-editions: {cloud: "43c4d5ad", self-hosted: "43c4d5ad"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "a2c4a7da", self-hosted: "a2c4a7da"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "07481f2a", self-hosted: "07481f2a"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "a26a1655", self-hosted: "a26a1655"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "products": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}]}, x-editions: {cloud: "43c4d5ad", self-hosted: "43c4d5ad"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/product/new":
    post:
      x-editions: {cloud: "7439b765", self-hosted: "7439b765"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
                "homeUrl": {type: string, x-editions: {cloud: "7ff445ed", self-hosted: "7ff445ed"}}
                "imageUrl": {type: string, x-editions: {cloud: "b72bc9d3", self-hosted: "b72bc9d3"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "productName": {type: string, x-editions: {cloud: "bfbba824", self-hosted: "bfbba824"}}
                "status": {type: integer, x-editions: {cloud: "60ea30f9", self-hosted: "60ea30f9"}}
                "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/role/delete":
    post:
      x-editions: {cloud: "81898ca9", self-hosted: "81898ca9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id"]
              properties:
                "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/role/edit":
    post:
      x-editions: {cloud: "f37b6f34", self-hosted: "f37b6f34"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["id", "permissions", "role"]
              properties:
                "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
                "permissions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRolePermission"}]}, x-editions: {cloud: "abccc78c", self-hosted: "abccc78c"}}
                "role": {type: string, x-editions: {cloud: "14736a2e", self-hosted: "14736a2e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/role/list":
    get:
      x-editions: {cloud: "03b6c6b1", self-hosted: "03b6c6b1"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchantRoles": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRole"}]}, x-editions: {cloud: "a7317db1", self-hosted: "a7317db1"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/role/new":
    post:
      x-editions: {cloud: "0097c51f", self-hosted: "0097c51f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["permissions", "role"]
              properties:
                "permissions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRolePermission"}]}, x-editions: {cloud: "abccc78c", self-hosted: "abccc78c"}}
                "role": {type: string, x-editions: {cloud: "14736a2e", self-hosted: "14736a2e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/search/key_search":
    post:
      x-editions: {cloud: "49c266ba", self-hosted: "49c266ba"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "searchKey": {type: string, x-editions: {cloud: "57d9a0d9", self-hosted: "57d9a0d9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "matchInvoice": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}]}, x-editions: {cloud: "f4d7187e", self-hosted: "f4d7187e"}}
                      "matchUserAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "5d1d34c7", self-hosted: "5d1d34c7"}}
                      "precisionMatchObject": {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.search.PrecisionMatchObject"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "49c266ba", self-hosted: "49c266ba"}
      parameters:
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "57d9a0d9", self-hosted: "57d9a0d9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "matchInvoice": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}]}, x-editions: {cloud: "f4d7187e", self-hosted: "f4d7187e"}}
                      "matchUserAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "5d1d34c7", self-hosted: "5d1d34c7"}}
                      "precisionMatchObject": {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.search.PrecisionMatchObject"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/session/customer_portal_url":
    post:
      x-editions: {cloud: "6a7406e1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87"}}
                "email": {type: string, x-editions: {cloud: "f9f2cee2"}}
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8"}}
                "planId": {type: integer, x-editions: {cloud: "70ebdb84"}}
                "productId": {type: integer, x-editions: {cloud: "bf6a69ad"}}
                "returnUrl": {type: string, x-editions: {cloud: "570386cb"}}
                "userId": {type: integer, x-editions: {cloud: "9b64d920"}}
                "vatCountryCode": {type: string, x-editions: {cloud: "777ec7cf"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b"}}
    get:
      x-editions: {cloud: "6a7406e1"}
      parameters:
        - {name: "cancelUrl", in: query, schema: {type: string, x-editions: {cloud: "cb207d87"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "f9f2cee2"}}}
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "d28258e8"}}}
        - {name: "planId", in: query, schema: {type: integer, x-editions: {cloud: "70ebdb84"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "bf6a69ad"}}}
        - {name: "returnUrl", in: query, schema: {type: string, x-editions: {cloud: "570386cb"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "9b64d920"}}}
        - {name: "vatCountryCode", in: query, schema: {type: string, x-editions: {cloud: "777ec7cf"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b"}}
  "/merchant/session/new_session":
    post:
      x-editions: {cloud: "a43c08e0", self-hosted: "a43c08e0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "address": {type: string, x-editions: {cloud: "56ef8f20", self-hosted: "56ef8f20"}}
                "cancelUrl": {type: string, x-editions: {cloud: "5d6f4222", self-hosted: "5d6f4222"}}
                "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                "firstName": {type: string, x-editions: {cloud: "96ce6e61", self-hosted: "96ce6e61"}}
                "lastName": {type: string, x-editions: {cloud: "f55563b3", self-hosted: "f55563b3"}}
                "password": {type: string, x-editions: {cloud: "e7cf3ef4", self-hosted: "e7cf3ef4"}}
                "phone": {type: string, x-editions: {cloud: "63dceb88", self-hosted: "63dceb88"}}
                "returnUrl": {type: string, x-editions: {cloud: "2402e92b", self-hosted: "2402e92b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "clientSession": {type: string, x-editions: {cloud: "3ee5c29a", self-hosted: "3ee5c29a"}}
                      "clientToken": {type: string, x-editions: {cloud: "b49725df", self-hosted: "b49725df"}}
                      "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                      "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                      "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
                      "userId": {type: string, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
  "/merchant/session/user_sub_update_url":
    post:
      x-editions: {cloud: "739f83cb", self-hosted: "739f83cb"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}
                "email": {type: string, x-editions: {cloud: "f9f2cee2", self-hosted: "f9f2cee2"}}
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}
                "planId": {type: integer, x-editions: {cloud: "70ebdb84", self-hosted: "70ebdb84"}}
                "productId": {type: integer, x-editions: {cloud: "867fb4c7", self-hosted: "4a490e12"}}
                "returnUrl": {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}
                "userId": {type: integer, x-editions: {cloud: "9b64d920", self-hosted: "9b64d920"}}
                "vatCountryCode": {type: string, x-editions: {cloud: "777ec7cf", self-hosted: "777ec7cf"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
    get:
      x-editions: {cloud: "739f83cb", self-hosted: "739f83cb"}
      parameters:
        - {name: "cancelUrl", in: query, schema: {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "f9f2cee2", self-hosted: "f9f2cee2"}}}
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}}
        - {name: "planId", in: query, schema: {type: integer, x-editions: {cloud: "70ebdb84", self-hosted: "70ebdb84"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "867fb4c7", self-hosted: "4a490e12"}}}
        - {name: "returnUrl", in: query, schema: {type: string, x-editions: {cloud: "570386cb", self-hosted: "570386cb"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "9b64d920", self-hosted: "9b64d920"}}}
        - {name: "vatCountryCode", in: query, schema: {type: string, x-editions: {cloud: "777ec7cf", self-hosted: "777ec7cf"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
  "/merchant/setup_multi_currencies":
    post:
      x-editions: {cloud: "d5bcca35", self-hosted: "d5bcca35"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "multiCurrencyConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig"}]}, x-editions: {cloud: "f5804907", self-hosted: "f5804907"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "multiCurrencyConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMultiCurrencyConfig"}]}, x-editions: {cloud: "f5804907", self-hosted: "f5804907"}}
  "/merchant/subscription/active_subscription_import":
    post:
      x-editions: {cloud: "f17fceec", self-hosted: "f17fceec"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "StripePaymentMethod": {type: string, x-editions: {cloud: "23bee37e"}}
                "StripeUserId": {type: string, x-editions: {cloud: "6f9457b7"}}
                "billingCycleAnchor": {type: string, x-editions: {cloud: "4c92ec25", self-hosted: "4c92ec25"}}
                "countryCode": {type: string, x-editions: {cloud: "8e5923f7", self-hosted: "8e5923f7"}}
                "createTime": {type: string, x-editions: {cloud: "ddd7d49b", self-hosted: "ddd7d49b"}}
                "currentPeriodEnd": {type: string, x-editions: {cloud: "4e445f63", self-hosted: "4e445f63"}}
                "currentPeriodStart": {type: string, x-editions: {cloud: "a5792b24", self-hosted: "a5792b24"}}
                "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ExternalDiscountParam"}], x-editions: {cloud: ""}}
                "email": {type: string, x-editions: {cloud: "bb0c98a5", self-hosted: "bb0c98a5"}}
                "expectedTotalAmount": {type: integer, x-editions: {cloud: "73832a9f", self-hosted: "73832a9f"}}
                "externalPlanId": {type: string, x-editions: {cloud: "9a7f4ed3", self-hosted: "9a7f4ed3"}}
                "externalSubscriptionId": {type: string, x-editions: {cloud: "3335cd57", self-hosted: "3335cd57"}}
                "externalUserId": {type: string, x-editions: {cloud: "7f635a4c", self-hosted: "7f635a4c"}}
                "features": {type: string, x-editions: {cloud: "a01107e1", self-hosted: "a01107e1"}}
                "firstPaidTime": {type: string, x-editions: {cloud: "59c2e04e", self-hosted: "59c2e04e"}}
                "gateway": {type: string, x-editions: {cloud: "abb15f30", self-hosted: "abb15f30"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: ""}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "paypalAgreementToken": {type: string, x-editions: {cloud: "805ca09a"}}
                "paypalVaultId": {type: string, x-editions: {cloud: "e610ff1a"}}
                "planId": {type: integer, x-editions: {cloud: "e5c7dd19", self-hosted: "e5c7dd19"}}
                "quantity": {type: integer, x-editions: {cloud: "bacd7642", self-hosted: "bacd7642"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "b21477d9", self-hosted: "b21477d9"}}
                "vatNumber": {type: string, x-editions: {cloud: "60b3300f", self-hosted: "60b3300f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/active_temporarily":
    post:
      x-editions: {cloud: "6605eaec", self-hosted: "6605eaec"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["expireTime", "subscriptionId"]
              properties:
                "expireTime": {type: integer, x-editions: {cloud: "1c911cb8", self-hosted: "1c911cb8"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/add_new_trial_start":
    post:
      x-editions: {cloud: "ee4c9744", self-hosted: "ee4c9744"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["appendTrialEndHour", "subscriptionId"]
              properties:
                "appendTrialEndHour": {type: integer, x-editions: {cloud: "92971049", self-hosted: "92971049"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/admin_note_list":
    post:
      x-editions: {cloud: "a3d95397", self-hosted: "a3d95397"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["subscriptionId"]
              properties:
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "noteLists": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.subscription.AdminNoteRo"}]}, x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "a3d95397", self-hosted: "a3d95397"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "subscriptionId", in: query, required: true, schema: {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "noteLists": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.subscription.AdminNoteRo"}]}, x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/apply_subscription_next_invoice":
    post:
      x-editions: {cloud: "870a7622", self-hosted: "870a7622"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "9ef74ecb", self-hosted: "9ef74ecb"}}
                "discountCode": {type: string, x-editions: {cloud: "962d9f18", self-hosted: "962d9f18"}}
                "externalUserId": {type: string, x-editions: {cloud: "dd969d6b", self-hosted: "dd969d6b"}}
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/cancel":
    post:
      x-editions: {cloud: "5e184f7e", self-hosted: "5e184f7e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "invoiceNow": {type: boolean, x-editions: {cloud: "6b2e8f83", self-hosted: "6316baee"}}
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "prorate": {type: boolean, x-editions: {cloud: "6b2e8f83", self-hosted: "8b41f653"}}
                "reason": {type: string, x-editions: {cloud: "f81ab834", self-hosted: "f81ab834"}}
                "subscriptionId": {type: string, x-editions: {cloud: "eb6f1dc3", self-hosted: "eb6f1dc3"}}
                "userId": {type: integer, x-editions: {cloud: "b1e8299d", self-hosted: "b1e8299d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/cancel_at_period_end":
    post:
      x-editions: {cloud: "c96010c8", self-hosted: "c96010c8"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "subscriptionId": {type: string, x-editions: {cloud: "eb6f1dc3", self-hosted: "eb6f1dc3"}}
                "userId": {type: integer, x-editions: {cloud: "b1e8299d", self-hosted: "b1e8299d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/cancel_last_cancel_at_period_end":
    post:
      x-editions: {cloud: "b6ee8821", self-hosted: "b6ee8821"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "subscriptionId": {type: string, x-editions: {cloud: "eb6f1dc3", self-hosted: "eb6f1dc3"}}
                "userId": {type: integer, x-editions: {cloud: "b1e8299d", self-hosted: "b1e8299d"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/change_currency":
    post:
      x-editions: {cloud: "fcb45b51"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["currency", "subscriptionId"]
              properties:
                "currency": {type: string, x-editions: {cloud: "db00f9d3"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/change_due_day":
    post:
      x-editions: {cloud: "3b5c0f45"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["dueDay", "subscriptionId"]
              properties:
                "dueDay": {type: integer, x-editions: {cloud: "513eecad"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/change_gateway":
    post:
      x-editions: {cloud: "35f2ee3e", self-hosted: "35f2ee3e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId", "subscriptionId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}
                "paymentMethodId": {type: string, x-editions: {cloud: "8d92432b", self-hosted: "8d92432b"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/config":
    get:
      x-editions: {cloud: "1b55fe4a", self-hosted: "1b55fe4a"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "config": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SubscriptionConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/config/update":
    post:
      x-editions: {cloud: "3c6708f6", self-hosted: "3c6708f6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "downgradeEffectImmediately": {type: boolean, x-editions: {cloud: "ec328970", self-hosted: "ec328970"}}
                "downgradeNonImmediatelyEffectBeforePeriodEnd": {type: integer, x-editions: {cloud: "ad048b30"}}
                "gatewayVATRule": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantVatRule"}]}, x-editions: {cloud: "", self-hosted: ""}}
                "incompleteExpireTime": {type: integer, x-editions: {cloud: "da530d71", self-hosted: "0769d06d"}}
                "invoiceEmail": {type: boolean, x-editions: {cloud: "7cc19b7e", self-hosted: "7cc19b7e"}}
                "showZeroInvoice": {type: boolean, x-editions: {cloud: "86f93b96", self-hosted: "86f93b96"}}
                "tryAutomaticPaymentBeforePeriodEnd": {type: integer, x-editions: {cloud: "f513c3d8", self-hosted: "f513c3d8"}}
                "upgradeProration": {type: boolean, x-editions: {cloud: "ca6d2fb8", self-hosted: "ca6d2fb8"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "config": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SubscriptionConfig"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/create_preview":
    post:
      x-editions: {cloud: "32ef9198", self-hosted: "32ef9198"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["planId"]
              properties:
                "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "bcf11285", self-hosted: "80450364"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "91d26218", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "ba6c988e", self-hosted: "eb07ffde"}}
                "currency": {type: string, x-editions: {cloud: "793a4ae8", self-hosted: "5a125093"}}
                "discountCode": {type: string, x-editions: {cloud: "2acac9d6", self-hosted: "962d9f18"}}
                "email": {type: string, x-editions: {cloud: "1c7f04a5", self-hosted: "69f0459d"}}
                "externalUserId": {type: string, x-editions: {cloud: "5352e87c", self-hosted: "d28258e8"}}
                "freeInInitialPeriod": {type: boolean, x-editions: {cloud: "41ac1fe2", self-hosted: "3240ecea"}}
                "freeTimeEnd": {type: integer, x-editions: {cloud: "98b6684b"}}
                "gatewayId": {type: integer, x-editions: {cloud: "942418c6", self-hosted: "981d382c"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "dcc4a9e7", self-hosted: "7f81d794"}}
                "planId": {type: integer, x-editions: {cloud: "28b07c37", self-hosted: "640f2fbd"}}
                "quantity": {type: integer, x-editions: {cloud: "ae1f7f0f", self-hosted: "822bab8d"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "c5e3e12b", self-hosted: "15d6cb3c"}}
                "trialEnd": {type: integer, x-editions: {cloud: "81337d82", self-hosted: "fb87678a"}}
                "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.NewUser"}], x-editions: {cloud: "", self-hosted: ""}}
                "userId": {type: integer, x-editions: {cloud: "add197f0", self-hosted: "ad26364e"}}
                "vatCountryCode": {type: string, x-editions: {cloud: "2a282a70", self-hosted: "655b384e"}}
                "vatNumber": {type: string, x-editions: {cloud: "847ec460", self-hosted: "7a24886a"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "ddde1792", self-hosted: ""}}
                      "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "2ef25439", self-hosted: ""}}
                      "applyPromoCredit": {type: boolean, x-editions: {cloud: "0801083c", self-hosted: "8c60da6b"}}
                      "currency": {type: string, x-editions: {cloud: "b566a89f", self-hosted: ""}}
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
                      "discountAmount": {type: integer, x-editions: {cloud: "2cece6c6", self-hosted: ""}}
                      "discountMessage": {type: string, x-editions: {cloud: "c38a8f3a", self-hosted: ""}}
                      "email": {type: string, x-editions: {cloud: "e335c5d5", self-hosted: ""}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "originAmount": {type: integer, x-editions: {cloud: "deca3a55", self-hosted: ""}}
                      "otherActiveSubscriptionId": {type: string, x-editions: {cloud: "12901b2e", self-hosted: "12901b2e"}}
                      "otherPendingCryptoSubscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "quantity": {type: integer, x-editions: {cloud: "1d6aefa9", self-hosted: ""}}
                      "recurringDiscountCode": {type: string, x-editions: {cloud: "4d090195"}}
                      "subscriptionAmountExcludingTax": {type: integer, x-editions: {cloud: "e4439965", self-hosted: ""}}
                      "taxAmount": {type: integer, x-editions: {cloud: "211da208", self-hosted: ""}}
                      "taxPercentage": {type: integer, x-editions: {cloud: "f92df323", self-hosted: ""}}
                      "totalAmount": {type: integer, x-editions: {cloud: "82cde335", self-hosted: ""}}
                      "trialEnd": {type: integer, x-editions: {cloud: "fb87678a", self-hosted: "fb87678a"}}
                      "userId": {type: integer, x-editions: {cloud: "4969dc2b", self-hosted: ""}}
                      "vatCountryCode": {type: string, x-editions: {cloud: "66e6e929", self-hosted: ""}}
                      "vatCountryName": {type: string, x-editions: {cloud: "8c2506bf", self-hosted: ""}}
                      "vatNumber": {type: string, x-editions: {cloud: "3103f509", self-hosted: ""}}
                      "vatNumberValidate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ValidResult"}], x-editions: {cloud: "", self-hosted: ""}}
                      "vatNumberValidateMessage": {type: string, x-editions: {cloud: "90cd8f1c", self-hosted: ""}}
  "/merchant/subscription/create_submit":
    post:
      x-editions: {cloud: "c762127d", self-hosted: "c762127d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["planId"]
              properties:
                "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "bcf11285", self-hosted: "80450364"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "901d9194", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "ba6c988e", self-hosted: "eb07ffde"}}
                "cancelUrl": {type: string, x-editions: {cloud: "28e2749d", self-hosted: "ea62fbc0"}}
                "confirmCurrency": {type: string, x-editions: {cloud: "19fd819b", self-hosted: "9af55252"}}
                "confirmTotalAmount": {type: integer, x-editions: {cloud: "03cd9c47", self-hosted: "c5ff0af6"}}
                "currency": {type: string, x-editions: {cloud: "c53c8678", self-hosted: "5a125093"}}
                "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ExternalDiscountParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "discountCode": {type: string, x-editions: {cloud: "4b5c03d6", self-hosted: "962d9f18"}}
                "email": {type: string, x-editions: {cloud: "367a39b1", self-hosted: "26ba8801"}}
                "externalUserId": {type: string, x-editions: {cloud: "4f50acf8", self-hosted: "617b01f3"}}
                "freeInInitialPeriod": {type: boolean, x-editions: {cloud: "a2fdcd58", self-hosted: "6b434bb2"}}
                "freeTimeEnd": {type: integer, x-editions: {cloud: "00f084ee"}}
                "gatewayId": {type: integer, x-editions: {cloud: "a3df0173", self-hosted: "981d382c"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "dcc4a9e7", self-hosted: "7f81d794"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "8dfa9a4e", self-hosted: "6106cf6b"}}
                "paymentMethodId": {type: string, x-editions: {cloud: "a4df30ac", self-hosted: "8d92432b"}}
                "paymentUIMode": {type: string, x-editions: {cloud: "67b9f441", self-hosted: "113bc481"}}
                "planId": {type: integer, x-editions: {cloud: "91add730", self-hosted: "640f2fbd"}}
                "productData": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanProductParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "quantity": {type: integer, x-editions: {cloud: "ae1f7f0f", self-hosted: "ad730bd5"}}
                "returnUrl": {type: string, x-editions: {cloud: "04a8f358", self-hosted: "f17db2b4"}}
                "splitPayment": {type: boolean, x-editions: {cloud: "0755a8dc"}}
                "startIncomplete": {type: boolean, x-editions: {cloud: "c57bd5ca", self-hosted: "35bde056"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "629649a9", self-hosted: "ddf65c9d"}}
                "trialEnd": {type: integer, x-editions: {cloud: "257f2854", self-hosted: "fb87678a"}}
                "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.NewUser"}], x-editions: {cloud: "", self-hosted: ""}}
                "userId": {type: integer, x-editions: {cloud: "0c9d7b05", self-hosted: "ad26364e"}}
                "vatCountryCode": {type: string, x-editions: {cloud: "2a282a70", self-hosted: "655b384e"}}
                "vatNumber": {type: string, x-editions: {cloud: "847ec460", self-hosted: "7a24886a"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                      "invoiceId": {type: string, x-editions: {cloud: "cc96b90b", self-hosted: "32f4fc02"}}
                      "link": {type: string, x-editions: {cloud: "751d30f9", self-hosted: ""}}
                      "otherPendingCryptoSubscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "paid": {type: boolean, x-editions: {cloud: "797fba80", self-hosted: ""}}
                      "paymentId": {type: string, x-editions: {cloud: "e90cd8a5", self-hosted: "c434210c"}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "token": {type: string, x-editions: {cloud: "943e2cad", self-hosted: "3c469e9d"}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/detail":
    post:
      x-editions: {cloud: "809753fd", self-hosted: "809753fd"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["subscriptionId"]
              properties:
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "67dc63b6", self-hosted: "67dc63b6"}}
                      "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "84ea8301", self-hosted: "84ea8301"}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "latestInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "unfinishedSubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "809753fd", self-hosted: "809753fd"}
      parameters:
        - {name: "subscriptionId", in: query, required: true, schema: {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "67dc63b6", self-hosted: "67dc63b6"}}
                      "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "84ea8301", self-hosted: "84ea8301"}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "latestInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "unfinishedSubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/history_subscription_import":
    post:
      x-editions: {cloud: "c1ab57f1", self-hosted: "c1ab57f1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "countryCode": {type: string, x-editions: {cloud: "8e5923f7", self-hosted: "8e5923f7"}}
                "currentPeriodEnd": {type: string, x-editions: {cloud: "4e445f63", self-hosted: "4e445f63"}}
                "currentPeriodStart": {type: string, x-editions: {cloud: "a5792b24", self-hosted: "a5792b24"}}
                "email": {type: string, x-editions: {cloud: "bb0c98a5", self-hosted: "bb0c98a5"}}
                "externalPlanId": {type: string, x-editions: {cloud: "9a7f4ed3", self-hosted: "9a7f4ed3"}}
                "externalSubscriptionId": {type: string, x-editions: {cloud: "3335cd57", self-hosted: "3335cd57"}}
                "externalUserId": {type: string, x-editions: {cloud: "7f635a4c", self-hosted: "7f635a4c"}}
                "gateway": {type: string, x-editions: {cloud: "abb15f30", self-hosted: "abb15f30"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: ""}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "planId": {type: integer, x-editions: {cloud: "e5c7dd19", self-hosted: "e5c7dd19"}}
                "quantity": {type: integer, x-editions: {cloud: "bacd7642", self-hosted: "bacd7642"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "bf675ece", self-hosted: "bf675ece"}}
                "totalAmount": {type: integer, x-editions: {cloud: "67553af4", self-hosted: "d4175a26"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/list":
    post:
      x-editions: {cloud: "29990d94", self-hosted: "29990d94"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "Email": {type: string, x-editions: {cloud: "58e584d3", self-hosted: "58e584d3"}}
                "amountEnd": {type: integer, x-editions: {cloud: "d3b9b7b8", self-hosted: "d3b9b7b8"}}
                "amountStart": {type: integer, x-editions: {cloud: "75bcb317", self-hosted: "75bcb317"}}
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "currency": {type: string, x-editions: {cloud: "84cc05a1", self-hosted: "84cc05a1"}}
                "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "114a9306", self-hosted: "114a9306"}}
                "productIds": {type: array, items: {type: integer}, x-editions: {cloud: "53e3c15a", self-hosted: "53e3c15a"}}
                "searchKey": {type: string, x-editions: {cloud: "d084d37d"}}
                "sortField": {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "1251718a", self-hosted: "1251718a"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}]}, x-editions: {cloud: "a151f2e9", self-hosted: "a151f2e9"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "29990d94", self-hosted: "29990d94"}
      parameters:
        - {name: "Email", in: query, schema: {type: string, x-editions: {cloud: "58e584d3", self-hosted: "58e584d3"}}}
        - {name: "amountEnd", in: query, schema: {type: integer, x-editions: {cloud: "d3b9b7b8", self-hosted: "d3b9b7b8"}}}
        - {name: "amountStart", in: query, schema: {type: integer, x-editions: {cloud: "75bcb317", self-hosted: "75bcb317"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "currency", in: query, schema: {type: string, x-editions: {cloud: "84cc05a1", self-hosted: "84cc05a1"}}}
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "planIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "114a9306", self-hosted: "114a9306"}}}
        - {name: "productIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "53e3c15a", self-hosted: "53e3c15a"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "d084d37d"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "1251718a", self-hosted: "1251718a"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}]}, x-editions: {cloud: "a151f2e9", self-hosted: "a151f2e9"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/subscription/metadata_update":
    post:
      x-editions: {cloud: "6aeb120c", self-hosted: "6aeb120c"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/new_admin_note":
    post:
      x-editions: {cloud: "0605d3e0", self-hosted: "0605d3e0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["note", "subscriptionId"]
              properties:
                "note": {type: string, x-editions: {cloud: "d8da2c49", self-hosted: "d8da2c49"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/subscription/new_onetime_addon_payment":
    post:
      x-editions: {cloud: "537ef163", self-hosted: "537ef163"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["addonId", "quantity"]
              properties:
                "addonId": {type: integer, x-editions: {cloud: "788a90f4", self-hosted: "788a90f4"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "8c60da6b", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "eb07ffde", self-hosted: "eb07ffde"}}
                "cancelUrl": {type: string, x-editions: {cloud: "fc90a152", self-hosted: "fc90a152"}}
                "currency": {type: string, x-editions: {cloud: "5a125093", self-hosted: "5a125093"}}
                "discountAmount": {type: integer, x-editions: {cloud: "aef10a92", self-hosted: "aef10a92"}}
                "discountCode": {type: string, x-editions: {cloud: "962d9f18", self-hosted: "962d9f18"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "64936082", self-hosted: "64936082"}}
                "gatewayId": {type: integer, x-editions: {cloud: "32e4b5fe", self-hosted: "32e4b5fe"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "7f81d794", self-hosted: "7f81d794"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "3209b4db", self-hosted: "3209b4db"}}
                "quantity": {type: integer, x-editions: {cloud: "424e2d64", self-hosted: "424e2d64"}}
                "returnUrl": {type: string, x-editions: {cloud: "7e99edd1", self-hosted: "7e99edd1"}}
                "subscriptionId": {type: string, x-editions: {cloud: "8997850a", self-hosted: "8997850a"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "ca0bd2b3", self-hosted: "ca0bd2b3"}}
                "userId": {type: integer, x-editions: {cloud: "b5167c0f", self-hosted: "b5167c0f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "link": {type: string, x-editions: {cloud: "6e31908c", self-hosted: "6e31908c"}}
                      "paid": {type: boolean, x-editions: {cloud: "ca743d9e", self-hosted: "ca743d9e"}}
                      "subscriptionOnetimeAddon": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SubscriptionOnetimeAddon"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/new_onetime_addon_preview":
    post:
      x-editions: {cloud: "76eefc1f", self-hosted: "76eefc1f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["addonId", "quantity"]
              properties:
                "addonId": {type: integer, x-editions: {cloud: "788a90f4", self-hosted: "788a90f4"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "8c60da6b", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "eb07ffde", self-hosted: "eb07ffde"}}
                "currency": {type: string, x-editions: {cloud: "5a125093", self-hosted: "5a125093"}}
                "discountAmount": {type: integer, x-editions: {cloud: "aef10a92", self-hosted: "aef10a92"}}
                "discountCode": {type: string, x-editions: {cloud: "962d9f18", self-hosted: "962d9f18"}}
                "discountPercentage": {type: integer, x-editions: {cloud: "64936082", self-hosted: "64936082"}}
                "gatewayId": {type: integer, x-editions: {cloud: "32e4b5fe", self-hosted: "32e4b5fe"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "7f81d794", self-hosted: "7f81d794"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "3209b4db", self-hosted: "3209b4db"}}
                "quantity": {type: integer, x-editions: {cloud: "424e2d64", self-hosted: "424e2d64"}}
                "subscriptionId": {type: string, x-editions: {cloud: "8997850a", self-hosted: "8997850a"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "ca0bd2b3", self-hosted: "ca0bd2b3"}}
                "userId": {type: integer, x-editions: {cloud: "b5167c0f", self-hosted: "b5167c0f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addon": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "applyPromoCredit": {type: boolean, x-editions: {cloud: "8c60da6b", self-hosted: "8c60da6b"}}
                      "currency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
                      "discountAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "discountMessage": {type: string, x-editions: {cloud: ""}}
                      "email": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "originAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "quantity": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "taxAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "taxPercentage": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "totalAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "userId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
                      "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/onetime_addon_purchase_list":
    get:
      x-editions: {cloud: "3a018903", self-hosted: "3a018903"}
      parameters:
        - {name: "addonIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "e1d51953"}}}
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "161e2dd9"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "periodEnd", in: query, schema: {type: integer, x-editions: {cloud: "b82d2d95"}}}
        - {name: "periodStart", in: query, schema: {type: integer, x-editions: {cloud: "a74672e0"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "58f408e7"}}}
        - {name: "subscriptionIds", in: query, schema: {type: array, items: {type: string}, x-editions: {cloud: "38355e3a"}}}
        - {name: "userId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptionOnetimeAddons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionOnetimeAddonDetail"}]}, x-editions: {cloud: "ad38bc47", self-hosted: "ad38bc47"}}
  "/merchant/subscription/payment/new":
    post:
      x-editions: {cloud: "d0c8e61f", self-hosted: "d0c8e61f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId"]
              properties:
                "cancelUrl": {type: string, x-editions: {cloud: "cb207d87", self-hosted: "cb207d87"}}
                "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
                "currency": {type: string, x-editions: {cloud: "5b7608bf", self-hosted: "5b7608bf"}}
                "description": {type: string, x-editions: {cloud: "526e0087", self-hosted: "526e0087"}}
                "email": {type: string, x-editions: {cloud: "69f0459d", self-hosted: "69f0459d"}}
                "externalPaymentId": {type: string, x-editions: {cloud: "6495b9c5", self-hosted: "6495b9c5"}}
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}
                "gasPayer": {type: string, x-editions: {cloud: "5316463e", self-hosted: "5316463e"}}
                "gatewayId": {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}
                "items": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.merchant.payment.Item"}]}, x-editions: {cloud: "fb8e7a1a", self-hosted: "fb8e7a1a"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
                "planId": {type: integer, x-editions: {cloud: "1e8534d3", self-hosted: "1e8534d3"}}
                "redirectUrl": {type: string, x-editions: {cloud: "cdf03a99", self-hosted: "cdf03a99"}}
                "totalAmount": {type: integer, x-editions: {cloud: "dd27bf0c", self-hosted: "dd27bf0c"}}
                "userId": {type: integer, x-editions: {cloud: "68731d2f", self-hosted: "68731d2f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                      "externalPaymentId": {type: string, x-editions: {cloud: "56877efc", self-hosted: "56877efc"}}
                      "link": {type: string, x-editions: {cloud: "", self-hosted: ""}}
                      "paymentId": {type: string, x-editions: {cloud: "c434210c", self-hosted: "c434210c"}}
                      "status": {type: integer, x-editions: {cloud: "540a39e1", self-hosted: "540a39e1"}}
  "/merchant/subscription/pending_update_detail":
    get:
      x-editions: {cloud: "0fc1e54d", self-hosted: "0fc1e54d"}
      parameters:
        - {name: "subscriptionPendingUpdateId", in: query, required: true, schema: {type: string, x-editions: {cloud: "d936400e", self-hosted: "d936400e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "SubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/pending_update_list":
    post:
      x-editions: {cloud: "d8bfcc98", self-hosted: "d8bfcc98"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["subscriptionId"]
              properties:
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "sortField": {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptionPendingUpdateDetails": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}]}, x-editions: {cloud: "91faea0c", self-hosted: "91faea0c"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "d8bfcc98", self-hosted: "d8bfcc98"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "subscriptionId", in: query, required: true, schema: {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptionPendingUpdateDetails": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}]}, x-editions: {cloud: "91faea0c", self-hosted: "91faea0c"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/subscription/preview_subscription_next_invoice":
    get:
      x-editions: {cloud: "0d99bd10", self-hosted: "0d99bd10"}
      parameters:
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "dd969d6b", self-hosted: "dd969d6b"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}}
        - {name: "subscriptionId", in: query, schema: {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/renew":
    post:
      x-editions: {cloud: "d652bacb", self-hosted: "08fec5cc"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "d3a41578", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "ba6c988e", self-hosted: "eb07ffde"}}
                "cancelUrl": {type: string, x-editions: {cloud: "bea06fb7", self-hosted: "a195a43e"}}
                "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ExternalDiscountParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "discountCode": {type: string, x-editions: {cloud: "2e585b54", self-hosted: "f516ff74"}}
                "gatewayId": {type: integer, x-editions: {cloud: "92630377", self-hosted: "47e11ca4"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "dcc4a9e7", self-hosted: "7f81d794"}}
                "manualPayment": {type: boolean, x-editions: {cloud: "e4d1791f", self-hosted: "144b83a5"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "348007aa", self-hosted: "6106cf6b"}}
                "paymentUIMode": {type: string, x-editions: {cloud: "67b9f441", self-hosted: "113bc481"}}
                "productData": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanProductParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "productId": {type: integer, x-editions: {cloud: "ab6fefd0", self-hosted: "e2a295b5"}}
                "returnUrl": {type: string, x-editions: {cloud: "db560e98", self-hosted: "194a4a28"}}
                "subscriptionId": {type: string, x-editions: {cloud: "e0e81327", self-hosted: "4fca665f"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "a8709667", self-hosted: "ddf65c9d"}}
                "userId": {type: integer, x-editions: {cloud: "9eb2dca5", self-hosted: "0eb9e2b2"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                      "invoiceId": {type: string, x-editions: {cloud: "2e30007f", self-hosted: "32f4fc02"}}
                      "link": {type: string, x-editions: {cloud: "e21ef14e", self-hosted: ""}}
                      "paid": {type: boolean, x-editions: {cloud: "31561591", self-hosted: ""}}
                      "paymentId": {type: string, x-editions: {cloud: "0d8bf36e", self-hosted: "c434210c"}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/renew_preview":
    post:
      x-editions: {cloud: "5bdb946e"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "d3a41578"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "ba6c988e"}}
                "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ExternalDiscountParam"}], x-editions: {cloud: ""}}
                "discountCode": {type: string, x-editions: {cloud: "2e585b54"}}
                "gatewayId": {type: integer, x-editions: {cloud: "92630377"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "dcc4a9e7"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "348007aa"}}
                "productData": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanProductParam"}], x-editions: {cloud: ""}}
                "productId": {type: integer, x-editions: {cloud: "ab6fefd0"}}
                "subscriptionId": {type: string, x-editions: {cloud: "e0e81327"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "a8709667"}}
                "userId": {type: integer, x-editions: {cloud: "9eb2dca5"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "applyPromoCredit": {type: boolean, x-editions: {cloud: "173c6dce"}}
                      "currency": {type: string, x-editions: {cloud: "cfeed669"}}
                      "discountAmount": {type: integer, x-editions: {cloud: "9b4d539e"}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: ""}}
                      "originAmount": {type: integer, x-editions: {cloud: "b13acc00"}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: ""}}
                      "taxAmount": {type: integer, x-editions: {cloud: "7c25f309"}}
                      "totalAmount": {type: integer, x-editions: {cloud: "5d7cea59"}}
  "/merchant/subscription/timeline_list":
    post:
      x-editions: {cloud: "f88ada9d", self-hosted: "f88ada9d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "sortField": {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "userId": {type: integer, x-editions: {cloud: "a7100fab", self-hosted: "a7100fab"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptionTimeLines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionTimeLineDetail"}]}, x-editions: {cloud: "3b3fc6cf", self-hosted: "3b3fc6cf"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
    get:
      x-editions: {cloud: "f88ada9d", self-hosted: "f88ada9d"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "a7100fab", self-hosted: "a7100fab"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscriptionTimeLines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionTimeLineDetail"}]}, x-editions: {cloud: "3b3fc6cf", self-hosted: "3b3fc6cf"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/subscription/update_preview":
    post:
      x-editions: {cloud: "cad3e0f9", self-hosted: "cad3e0f9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["newPlanId", "subscriptionId"]
              properties:
                "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "3e76ee39", self-hosted: "80450364"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "c2fb959e", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "3688534f", self-hosted: "eb07ffde"}}
                "currency": {type: string, x-editions: {cloud: "b7066760"}}
                "discountCode": {type: string, x-editions: {cloud: "4976b4b0", self-hosted: "962d9f18"}}
                "effectImmediate": {type: integer, x-editions: {cloud: "0b4c0d8b", self-hosted: "fae788f4"}}
                "gatewayId": {type: integer, x-editions: {cloud: "7fec605b", self-hosted: "12156e92"}}
                "newPlanId": {type: integer, x-editions: {cloud: "4dc9a15a", self-hosted: "f12cc935"}}
                "prorationDate": {type: integer, x-editions: {cloud: "3c53b646"}}
                "quantity": {type: integer, x-editions: {cloud: "495f9eb9", self-hosted: "ad730bd5"}}
                "subscriptionId": {type: string, x-editions: {cloud: "1d47b898", self-hosted: "762fa8c9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "applyPromoCredit": {type: boolean, x-editions: {cloud: "a6fc7414", self-hosted: "8c60da6b"}}
                      "currency": {type: string, x-editions: {cloud: "2a24ea24", self-hosted: ""}}
                      "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
                      "discountAmount": {type: integer, x-editions: {cloud: "099fca75", self-hosted: ""}}
                      "discountMessage": {type: string, x-editions: {cloud: "35bb2a87", self-hosted: ""}}
                      "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "nextPeriodInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "originAmount": {type: integer, x-editions: {cloud: "edc0fb5d", self-hosted: ""}}
                      "prorationDate": {type: integer, x-editions: {cloud: "739d1103", self-hosted: ""}}
                      "totalAmount": {type: integer, x-editions: {cloud: "78e7d00e", self-hosted: ""}}
  "/merchant/subscription/update_submit":
    post:
      x-editions: {cloud: "7ea127e8", self-hosted: "7ea127e8"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["newPlanId", "quantity"]
              properties:
                "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "3e76ee39", self-hosted: "80450364"}}
                "applyPromoCredit": {type: boolean, x-editions: {cloud: "fdfc845b", self-hosted: "8c60da6b"}}
                "applyPromoCreditAmount": {type: integer, x-editions: {cloud: "ba6c988e", self-hosted: "eb07ffde"}}
                "cancelUrl": {type: string, x-editions: {cloud: "d98b1457", self-hosted: "f91d4745"}}
                "confirmCurrency": {type: string, x-editions: {cloud: "463359ed", self-hosted: "9af55252"}}
                "confirmTotalAmount": {type: integer, x-editions: {cloud: "0d0edb51", self-hosted: "c5ff0af6"}}
                "currency": {type: string, x-editions: {cloud: "5591da5e"}}
                "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ExternalDiscountParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "discountCode": {type: string, x-editions: {cloud: "dc74d987", self-hosted: "962d9f18"}}
                "effectImmediate": {type: integer, x-editions: {cloud: "9ce96f36", self-hosted: "618673f2"}}
                "gatewayId": {type: integer, x-editions: {cloud: "102ee7f7", self-hosted: "0f589e4b"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "dcc4a9e7", self-hosted: "7f81d794"}}
                "manualPayment": {type: boolean, x-editions: {cloud: "2b7edf14", self-hosted: "144b83a5"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "9e391e84", self-hosted: "6106cf6b"}}
                "newPlanId": {type: integer, x-editions: {cloud: "4dc9a15a", self-hosted: "f12cc935"}}
                "paymentUIMode": {type: string, x-editions: {cloud: "67b9f441", self-hosted: "113bc481"}}
                "productData": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanProductParam"}], x-editions: {cloud: "", self-hosted: ""}}
                "prorationDate": {type: integer, x-editions: {cloud: "3c53b646", self-hosted: "a1937355"}}
                "quantity": {type: integer, x-editions: {cloud: "3c613202", self-hosted: "822bab8d"}}
                "returnUrl": {type: string, x-editions: {cloud: "cb80b1b0", self-hosted: "da07f7c3"}}
                "subscriptionId": {type: string, x-editions: {cloud: "9d2cce0c", self-hosted: "3f88a1e1"}}
                "taxPercentage": {type: integer, x-editions: {cloud: "ee2dd752", self-hosted: "ddf65c9d"}}
                "userId": {type: integer, x-editions: {cloud: "354d6632", self-hosted: "b5167c0f"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
                      "invoiceId": {type: string, x-editions: {cloud: "76314547", self-hosted: "32f4fc02"}}
                      "link": {type: string, x-editions: {cloud: "8b4bc82a", self-hosted: "702c16d6"}}
                      "note": {type: string, x-editions: {cloud: "f183c60f", self-hosted: "edb46562"}}
                      "paid": {type: boolean, x-editions: {cloud: "aa388c62", self-hosted: "afe9a3b8"}}
                      "paymentId": {type: string, x-editions: {cloud: "6452887a", self-hosted: "c434210c"}}
                      "subscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/user_pending_crypto_subscription_detail":
    post:
      x-editions: {cloud: "336c6b62", self-hosted: "336c6b62"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "336c6b62", self-hosted: "336c6b62"}
      parameters:
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/subscription/user_subscription_detail":
    post:
      x-editions: {cloud: "40a50d07", self-hosted: "40a50d07"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "externalUserId": {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}
                "productId": {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "84ea8301", self-hosted: "84ea8301"}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "latestInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "unfinishedSubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "40a50d07", self-hosted: "40a50d07"}
      parameters:
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "d28258e8", self-hosted: "d28258e8"}}}
        - {name: "productId", in: query, schema: {type: integer, x-editions: {cloud: "752daa61", self-hosted: "752daa61"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "84ea8301", self-hosted: "84ea8301"}}
                      "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
                      "latestInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
                      "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
                      "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
                      "unfinishedSubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/track/setup_segment":
    post:
      x-editions: {cloud: "b4a6352f", self-hosted: "b4a6352f"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["serverSideSecret", "userPortalSecret"]
              properties:
                "serverSideSecret": {type: string, x-editions: {cloud: "1575943e", self-hosted: "1575943e"}}
                "userPortalSecret": {type: string, x-editions: {cloud: "02c514c0", self-hosted: "02c514c0"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/update":
    post:
      x-editions: {cloud: "6c33ed13", self-hosted: "6c33ed13"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "address": {type: string, x-editions: {cloud: "d80c9bf9", self-hosted: "d80c9bf9"}}
                "companyLogo": {type: string, x-editions: {cloud: "686ede6d", self-hosted: "686ede6d"}}
                "companyName": {type: string, x-editions: {cloud: "533e3459", self-hosted: "533e3459"}}
                "companyRegistryCode": {type: string, x-editions: {cloud: "cb72a83a", self-hosted: "cb72a83a"}}
                "companyVatNumber": {type: string, x-editions: {cloud: "cf3ce60f", self-hosted: "cf3ce60f"}}
                "countryCode": {type: string, x-editions: {cloud: "8cd353ff", self-hosted: "8cd353ff"}}
                "countryName": {type: string, x-editions: {cloud: "6aa1810c", self-hosted: "6aa1810c"}}
                "defaultCurrency": {type: string, x-editions: {cloud: "65594805"}}
                "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
                "host": {type: string, x-editions: {self-hosted: "b1723414"}}
                "phone": {type: string, x-editions: {cloud: "45569da5", self-hosted: "45569da5"}}
                "timeZone": {type: string, x-editions: {cloud: "f189c600", self-hosted: "f189c600"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "merchant": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Merchant"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/update_cname_domain":
    post:
      x-editions: {cloud: "8a7f00a0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["domain"]
              properties:
                "domain": {type: string, x-editions: {cloud: "d80d655e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/update_portal_host_domain":
    post:
      x-editions: {cloud: "cf2754e3"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["domain"]
              properties:
                "domain": {type: string, x-editions: {cloud: "f2ff8386"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/admin_note_list":
    post:
      x-editions: {cloud: "da269a49", self-hosted: "da269a49"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["userId"]
              properties:
                "count": {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}
                "page": {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}
                "userId": {type: integer, x-editions: {cloud: "b0867ef9", self-hosted: "b0867ef9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "noteLists": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAdminNoteDetail"}]}, x-editions: {cloud: "", self-hosted: ""}}
    get:
      x-editions: {cloud: "da269a49", self-hosted: "da269a49"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
        - {name: "userId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "b0867ef9", self-hosted: "b0867ef9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "noteLists": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAdminNoteDetail"}]}, x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/user/change_email":
    post:
      x-editions: {cloud: "0f79f9bb", self-hosted: "0f79f9bb"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["newEmail"]
              properties:
                "externalUserId": {type: string, x-editions: {cloud: "a574280f", self-hosted: "a574280f"}}
                "newEmail": {type: string, x-editions: {cloud: "202fb91a", self-hosted: "202fb91a"}}
                "userId": {type: integer, x-editions: {cloud: "b0867ef9", self-hosted: "b0867ef9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/change_gateway":
    post:
      x-editions: {cloud: "7808d8f3", self-hosted: "7808d8f3"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayId", "userId"]
              properties:
                "gatewayId": {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "b9cf3edb", self-hosted: "b9cf3edb"}}
                "gatewayUserId": {type: string, x-editions: {cloud: "86236abd", self-hosted: "86236abd"}}
                "paymentMethodId": {type: string, x-editions: {cloud: "ba5b8ee7", self-hosted: "ba5b8ee7"}}
                "userId": {type: integer, x-editions: {cloud: "213be392", self-hosted: "213be392"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/clear_auto_charge_method":
    post:
      x-editions: {cloud: "d9816116", self-hosted: "d9816116"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["userId"]
              properties:
                "userId": {type: integer, x-editions: {cloud: "33435651", self-hosted: "33435651"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/count":
    get:
      x-editions: {cloud: "ade4a9f0", self-hosted: "ade4a9f0"}
      parameters:
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/user/delete":
    post:
      x-editions: {cloud: "4e920cc9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["userId"]
              properties:
                "forceDelete": {type: boolean, x-editions: {cloud: "2a86a66b"}}
                "userId": {type: integer, x-editions: {cloud: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/get":
    get:
      x-editions: {cloud: "d15dcd8f", self-hosted: "d15dcd8f"}
      parameters:
        - {name: "userId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/user/list":
    post:
      x-editions: {cloud: "b08c0af3", self-hosted: "b08c0af3"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "deleteInclude": {type: boolean, x-editions: {cloud: "fb32e00c", self-hosted: "fb32e00c"}}
                "email": {type: string, x-editions: {cloud: "2752a823", self-hosted: "2752a823"}}
                "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                "firstName": {type: string, x-editions: {cloud: "23b80ae2", self-hosted: "23b80ae2"}}
                "gatewayIds": {type: array, items: {type: integer}, x-editions: {cloud: "9517b7e0", self-hosted: "9517b7e0"}}
                "lastName": {type: string, x-editions: {cloud: "71fa8137", self-hosted: "71fa8137"}}
                "page": {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}
                "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "778d7297", self-hosted: "778d7297"}}
                "searchKey": {type: string, x-editions: {cloud: "12a62271"}}
                "sortField": {type: string, x-editions: {cloud: "b1eaa274", self-hosted: "b1eaa274"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "cb7330a7", self-hosted: "cb7330a7"}}
                "subStatus": {type: array, items: {type: integer}, x-editions: {cloud: "7ac19ca3", self-hosted: "7ac19ca3"}}
                "subscriptionId": {type: string, x-editions: {cloud: "c4af2024", self-hosted: "c4af2024"}}
                "userId": {type: integer, x-editions: {cloud: "848aff40", self-hosted: "848aff40"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
                      "userAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "e083ac8f", self-hosted: "e083ac8f"}}
    get:
      x-editions: {cloud: "b08c0af3", self-hosted: "b08c0af3"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "a7c95ca2", self-hosted: "a7c95ca2"}}}
        - {name: "createTimeEnd", in: query, schema: {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}}
        - {name: "createTimeStart", in: query, schema: {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}}
        - {name: "deleteInclude", in: query, schema: {type: boolean, x-editions: {cloud: "fb32e00c", self-hosted: "fb32e00c"}}}
        - {name: "email", in: query, schema: {type: string, x-editions: {cloud: "2752a823", self-hosted: "2752a823"}}}
        - {name: "externalUserId", in: query, schema: {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}}
        - {name: "firstName", in: query, schema: {type: string, x-editions: {cloud: "23b80ae2", self-hosted: "23b80ae2"}}}
        - {name: "gatewayIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "9517b7e0", self-hosted: "9517b7e0"}}}
        - {name: "lastName", in: query, schema: {type: string, x-editions: {cloud: "71fa8137", self-hosted: "71fa8137"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "3cf69a7a", self-hosted: "3cf69a7a"}}}
        - {name: "planIds", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "778d7297", self-hosted: "778d7297"}}}
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "12a62271"}}}
        - {name: "sortField", in: query, schema: {type: string, x-editions: {cloud: "b1eaa274", self-hosted: "b1eaa274"}}}
        - {name: "sortType", in: query, schema: {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}}
        - {name: "status", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "cb7330a7", self-hosted: "cb7330a7"}}}
        - {name: "subStatus", in: query, schema: {type: array, items: {type: integer}, x-editions: {cloud: "7ac19ca3", self-hosted: "7ac19ca3"}}}
        - {name: "subscriptionId", in: query, schema: {type: string, x-editions: {cloud: "c4af2024", self-hosted: "c4af2024"}}}
        - {name: "userId", in: query, schema: {type: integer, x-editions: {cloud: "848aff40", self-hosted: "848aff40"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
                      "userAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "e083ac8f", self-hosted: "e083ac8f"}}
  "/merchant/user/new":
    post:
      x-editions: {cloud: "79ad9f3b", self-hosted: "79ad9f3b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["email"]
              properties:
                "address": {type: string, x-editions: {cloud: "56ef8f20", self-hosted: "56ef8f20"}}
                "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
                "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                "firstName": {type: string, x-editions: {cloud: "96ce6e61", self-hosted: "96ce6e61"}}
                "language": {type: string, x-editions: {cloud: "a4fe6526", self-hosted: "a4fe6526"}}
                "lastName": {type: string, x-editions: {cloud: "f55563b3", self-hosted: "f55563b3"}}
                "password": {type: string, x-editions: {cloud: "e7cf3ef4", self-hosted: "e7cf3ef4"}}
                "phone": {type: string, x-editions: {cloud: "63dceb88", self-hosted: "63dceb88"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/user/new_admin_note":
    post:
      x-editions: {cloud: "a3750cc6", self-hosted: "a3750cc6"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["note", "userId"]
              properties:
                "note": {type: string, x-editions: {cloud: "d8da2c49", self-hosted: "d8da2c49"}}
                "userId": {type: integer, x-editions: {cloud: "b0867ef9", self-hosted: "b0867ef9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/resume_user":
    post:
      x-editions: {cloud: "32050bd9", self-hosted: "32050bd9"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/search":
    post:
      x-editions: {cloud: "49c43380", self-hosted: "49c43380"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "searchKey": {type: string, x-editions: {cloud: "57d9a0d9", self-hosted: "57d9a0d9"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "userAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "f868298b", self-hosted: "f868298b"}}
    get:
      x-editions: {cloud: "49c43380", self-hosted: "49c43380"}
      parameters:
        - {name: "searchKey", in: query, schema: {type: string, x-editions: {cloud: "57d9a0d9", self-hosted: "57d9a0d9"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "userAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}]}, x-editions: {cloud: "f868298b", self-hosted: "f868298b"}}
  "/merchant/user/suspend_user":
    post:
      x-editions: {cloud: "236dac6b", self-hosted: "236dac6b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/user/update":
    post:
      x-editions: {cloud: "64032006", self-hosted: "64032006"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "LinkedIn": {type: string, x-editions: {cloud: "dd84425b", self-hosted: "dd84425b"}}
                "address": {type: string, x-editions: {cloud: "1d3f1102", self-hosted: "1d3f1102"}}
                "city": {type: string, x-editions: {cloud: "11a62c23", self-hosted: "11a62c23"}}
                "companyName": {type: string, x-editions: {cloud: "b4836224", self-hosted: "b4836224"}}
                "countryCode": {type: string, x-editions: {cloud: "8cd353ff", self-hosted: "8cd353ff"}}
                "countryName": {type: string, x-editions: {cloud: "6aa1810c", self-hosted: "6aa1810c"}}
                "email": {type: string, x-editions: {cloud: "c2f180fd", self-hosted: "c2f180fd"}}
                "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
                "facebook": {type: string, x-editions: {cloud: "d41f5b49", self-hosted: "d41f5b49"}}
                "firstName": {type: string, x-editions: {cloud: "702ef921", self-hosted: "702ef921"}}
                "gatewayId": {type: integer, x-editions: {cloud: "981d382c", self-hosted: "981d382c"}}
                "gatewayPaymentType": {type: string, x-editions: {cloud: "7f81d794", self-hosted: "7f81d794"}}
                "language": {type: string, x-editions: {cloud: "701feb7a", self-hosted: "701feb7a"}}
                "lastName": {type: string, x-editions: {cloud: "f55563b3", self-hosted: "f55563b3"}}
                "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
                "otherSocialInfo": {type: string, x-editions: {cloud: "a7c599c8", self-hosted: "a7c599c8"}}
                "paymentMethodId": {type: string, x-editions: {cloud: "ba5b8ee7", self-hosted: "ba5b8ee7"}}
                "phone": {type: string, x-editions: {cloud: "63dceb88", self-hosted: "63dceb88"}}
                "registrationNumber": {type: string, x-editions: {cloud: "298354d2", self-hosted: "298354d2"}}
                "state": {type: string, x-editions: {cloud: "a3b50c47"}}
                "telegram": {type: string, x-editions: {cloud: "acdd1e73", self-hosted: "acdd1e73"}}
                "tiktok": {type: string, x-editions: {cloud: "24a9341e", self-hosted: "24a9341e"}}
                "type": {type: integer, x-editions: {cloud: "66ed638d", self-hosted: "66ed638d"}}
                "userId": {type: integer, x-editions: {cloud: "bfd52527", self-hosted: "bfd52527"}}
                "vATNumber": {type: string, x-editions: {cloud: "53112c8a", self-hosted: "53112c8a"}}
                "weChat": {type: string, x-editions: {cloud: "b583907a", self-hosted: "b583907a"}}
                "whatsApp": {type: string, x-editions: {cloud: "6a40edf1", self-hosted: "6a40edf1"}}
                "zipCode": {type: string, x-editions: {cloud: "0d582380", self-hosted: "0d582380"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/user/update_external_user_id":
    post:
      x-editions: {cloud: "dae563c1"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["externalUserId"]
              properties:
                "email": {type: string, x-editions: {cloud: "c2f180fd"}}
                "externalUserId": {type: string, x-editions: {cloud: "3731c052"}}
                "userId": {type: integer, x-editions: {cloud: "bfd52527"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserAccountDetail"}], x-editions: {cloud: ""}}
  "/merchant/vat/country_list":
    post:
      x-editions: {cloud: "6ffe513b", self-hosted: "6ffe513b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "vatCountryList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.VatCountryRate"}]}, x-editions: {cloud: "c05ab293", self-hosted: "c05ab293"}}
    get:
      x-editions: {cloud: "6ffe513b", self-hosted: "6ffe513b"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "vatCountryList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.VatCountryRate"}]}, x-editions: {cloud: "c05ab293", self-hosted: "c05ab293"}}
  "/merchant/vat/init_default_gateway":
    post:
      x-editions: {cloud: "13332f2b", self-hosted: "13332f2b"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/vat/setup_gateway":
    post:
      x-editions: {cloud: "4901a3d0", self-hosted: "4901a3d0"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["data", "gatewayName"]
              properties:
                "IsDefault": {type: boolean, x-editions: {cloud: "07611917", self-hosted: "07611917"}}
                "data": {type: string, x-editions: {cloud: "cec3a9b8", self-hosted: "cec3a9b8"}}
                "gatewayName": {type: string, x-editions: {cloud: "82023c1b", self-hosted: "82023c1b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "data": {type: string, x-editions: {cloud: "2e74519b", self-hosted: "2e74519b"}}
  "/merchant/vat/setup_global_us_vat_config":
    post:
      x-editions: {cloud: "c76dc0bc"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "global_us_vat_config": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATGlobalConfig"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/vat/setup_us_vat_gateway":
    post:
      x-editions: {cloud: "03fe6987"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["gatewayName"]
              properties:
                "apiKeys": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATGatewayConnectionAPIKeys"}], x-editions: {cloud: ""}}
                "gatewayName": {type: string, x-editions: {cloud: "dbdef677"}}
                "isDefault": {type: boolean, x-editions: {cloud: "07611917"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/vat/us_vat_category_list":
    get:
      x-editions: {cloud: "cab93416"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "categoryList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATGatewayProductTaxCode"}]}, x-editions: {cloud: "d2246310"}}
  "/merchant/vat/us_vat_upload_history_list":
    get:
      x-editions: {cloud: "c57f240b"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f"}}}
        - {name: "gatewayName", in: query, schema: {type: string, x-editions: {cloud: "dbdef677"}}}
        - {name: "invoiceId", in: query, schema: {type: string, x-editions: {cloud: "1c57ad2f"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee"}}}
        - {name: "uploadType", in: query, schema: {type: array, items: {type: string}, x-editions: {cloud: "28d0ae3f"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "historyList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantUsVatGatewayCalculateHistory"}]}, x-editions: {cloud: "85c70fa8"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382"}}
  "/merchant/vat/us_vat_validate_address":
    post:
      x-editions: {cloud: "545797b5"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "address": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "addresses": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}]}, x-editions: {cloud: ""}}
  "/merchant/vat/vat_number_validate":
    post:
      x-editions: {cloud: "0e571401", self-hosted: "0e571401"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["vatNumber"]
              properties:
                "vatNumber": {type: string, x-editions: {cloud: "7a24886a", self-hosted: "7a24886a"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "vatNumberValidate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.ValidResult"}], x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/vat/vat_number_validate_history":
    post:
      x-editions: {cloud: "701273ed", self-hosted: "701273ed"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "count": {type: integer, x-editions: {cloud: "014e701d", self-hosted: "014e701d"}}
                "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
                "createTimeEnd": {type: integer, x-editions: {cloud: "d2434a42", self-hosted: "d2434a42"}}
                "createTimeStart": {type: integer, x-editions: {cloud: "f3038593", self-hosted: "f3038593"}}
                "page": {type: integer, x-editions: {cloud: "d052a239", self-hosted: "d052a239"}}
                "searchKey": {type: string, x-editions: {cloud: "f96c29d9", self-hosted: "f96c29d9"}}
                "sortField": {type: string, x-editions: {cloud: "adec849b", self-hosted: "adec849b"}}
                "sortType": {type: string, x-editions: {cloud: "7e537e98", self-hosted: "7e537e98"}}
                "status": {type: array, items: {type: integer}, x-editions: {cloud: "c529a16c", self-hosted: "c529a16c"}}
                "validateGateway": {type: string, x-editions: {cloud: "acbd0590", self-hosted: "acbd0590"}}
                "vatNumber": {type: string, x-editions: {cloud: "69571d97", self-hosted: "69571d97"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "numberValidateHistoryList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantVatNumberVerifyHistory"}]}, x-editions: {cloud: "0dd2d6aa", self-hosted: "0dd2d6aa"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/vat/vat_number_validate_history_activate":
    post:
      x-editions: {cloud: "253cee24", self-hosted: "253cee24"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "companyAddress": {type: string, x-editions: {cloud: "c5d9aa17", self-hosted: "c5d9aa17"}}
                "companyName": {type: string, x-editions: {cloud: "533e3459", self-hosted: "533e3459"}}
                "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
                "historyId": {type: integer, x-editions: {cloud: "5c7d843e", self-hosted: "5c7d843e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/vat/vat_number_validate_history_deactivate":
    post:
      x-editions: {cloud: "39eb0afc", self-hosted: "39eb0afc"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "historyId": {type: integer, x-editions: {cloud: "5c7d843e", self-hosted: "5c7d843e"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/webhook/delete_endpoint":
    post:
      x-editions: {cloud: "acf799cb", self-hosted: "acf799cb"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["endpointId"]
              properties:
                "endpointId": {type: integer, x-editions: {cloud: "0e64ffa0", self-hosted: "0e64ffa0"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/webhook/endpoint_list":
    get:
      x-editions: {cloud: "fb0fc795", self-hosted: "fb0fc795"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "endpointList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantWebhookEndpoint"}]}, x-editions: {cloud: "b7e3699d", self-hosted: "b7e3699d"}}
                      "zapierCredential": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantZapierCredential"}], x-editions: {cloud: ""}}
  "/merchant/webhook/endpoint_log_list":
    get:
      x-editions: {cloud: "76f80342", self-hosted: "76f80342"}
      parameters:
        - {name: "count", in: query, schema: {type: integer, x-editions: {cloud: "2dbaca9f", self-hosted: "2dbaca9f"}}}
        - {name: "endpointId", in: query, required: true, schema: {type: integer, x-editions: {cloud: "0e64ffa0", self-hosted: "0e64ffa0"}}}
        - {name: "page", in: query, schema: {type: integer, x-editions: {cloud: "14e40eee", self-hosted: "14e40eee"}}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "endpointLogList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantWebhookLog"}]}, x-editions: {cloud: "b593167b", self-hosted: "b593167b"}}
                      "total": {type: integer, x-editions: {cloud: "c9b3c382", self-hosted: "c9b3c382"}}
  "/merchant/webhook/event_list":
    get:
      x-editions: {cloud: "f7791408", self-hosted: "f7791408"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "eventList": {type: array, items: {type: string}, x-editions: {cloud: "f753185b", self-hosted: "f753185b"}}
  "/merchant/webhook/get_webhook_secret":
    get:
      x-editions: {cloud: "20773302", self-hosted: "20773302"}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "secret": {type: string, x-editions: {cloud: "", self-hosted: ""}}
  "/merchant/webhook/new_endpoint":
    post:
      x-editions: {cloud: "b8469176", self-hosted: "b8469176"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["url"]
              properties:
                "events": {type: array, items: {type: string}, x-editions: {cloud: "8d14f6e7", self-hosted: "8d14f6e7"}}
                "url": {type: string, x-editions: {cloud: "157ce98b", self-hosted: "157ce98b"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/webhook/remove_webhook_zapier_connect":
    post:
      x-editions: {cloud: "f553235d"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/webhook/resend":
    post:
      x-editions: {cloud: "3b7e4c0a", self-hosted: "3b7e4c0a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["logId"]
              properties:
                "logId": {type: integer, x-editions: {cloud: "5bb56b90", self-hosted: "5bb56b90"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "sendResult": {type: boolean, x-editions: {cloud: "c27aafde", self-hosted: "c27aafde"}}
  "/merchant/webhook/update_endpoint":
    post:
      x-editions: {cloud: "96bb95e3", self-hosted: "96bb95e3"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: ["endpointId", "url"]
              properties:
                "endpointId": {type: integer, x-editions: {cloud: "0e64ffa0", self-hosted: "0e64ffa0"}}
                "events": {type: array, items: {type: string}, x-editions: {cloud: "9a863fb8", self-hosted: "9a863fb8"}}
                "url": {type: string, x-editions: {cloud: "3abebd04", self-hosted: "3abebd04"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
  "/merchant/webhook/webhook_zapier_connect_url":
    post:
      x-editions: {cloud: "504d637a"}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                "returnUrl": {type: string, x-editions: {cloud: "ff0f3473"}}
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/ReplyEnvelope"}]
                properties:
                  data:
                    type: object
                    properties:
                      "zapierConnectUrl": {type: string, x-editions: {cloud: "a875b937"}}
components:
  schemas:
    ReplyEnvelope:
      type: object
      properties:
        code: {type: integer}
        message: {type: string}
        redirect: {type: string}
        requestId: {type: string}
    "unibee.api.bean.CreditAccount":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "d8014bc8", self-hosted: "d8014bc8"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "currencyAmount": {type: integer, x-editions: {cloud: "6bfc7deb", self-hosted: "6bfc7deb"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "0672111f", self-hosted: "0672111f"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "payoutEnable": {type: integer, x-editions: {cloud: "73d02853", self-hosted: "73d02853"}}
        "rechargeEnable": {type: integer, x-editions: {cloud: "73d02853", self-hosted: "73d02853"}}
        "totalDecrementAmount": {type: integer, x-editions: {cloud: "0cf85f6f", self-hosted: "0cf85f6f"}}
        "totalIncrementAmount": {type: integer, x-editions: {cloud: "acaf4293", self-hosted: "acaf4293"}}
        "type": {type: integer, x-editions: {cloud: "aa9fdb86", self-hosted: "aa9fdb86"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.CreditConfig":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "discountCodeExclusive": {type: integer, x-editions: {cloud: "26c45c52", self-hosted: "26c45c52"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "0672111f", self-hosted: "0672111f"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "logo": {type: string, x-editions: {cloud: "5beb2e6d", self-hosted: "5beb2e6d"}}
        "logoUrl": {type: string, x-editions: {cloud: "c607916f", self-hosted: "c607916f"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "payoutEnable": {type: integer, x-editions: {cloud: "73d02853", self-hosted: "73d02853"}}
        "previewDefaultUsed": {type: integer, x-editions: {cloud: "e591f1dc", self-hosted: "e591f1dc"}}
        "rechargeEnable": {type: integer, x-editions: {cloud: "73d02853", self-hosted: "73d02853"}}
        "recurring": {type: integer, x-editions: {cloud: "07c6d9f9", self-hosted: "07c6d9f9"}}
        "totalDecrementAmount": {type: integer, x-editions: {cloud: "0cf85f6f", self-hosted: "0cf85f6f"}}
        "totalIncrementAmount": {type: integer, x-editions: {cloud: "acaf4293", self-hosted: "acaf4293"}}
        "type": {type: integer, x-editions: {cloud: "8dbd58c4", self-hosted: "8dbd58c4"}}
    "unibee.api.bean.CreditConfigStatistics":
      type: object
      properties:
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "totalDecrementAmount": {type: integer, x-editions: {cloud: "0cf85f6f", self-hosted: "0cf85f6f"}}
        "totalIncrementAmount": {type: integer, x-editions: {cloud: "acaf4293", self-hosted: "acaf4293"}}
    "unibee.api.bean.CreditPayout":
      type: object
      properties:
        "creditAmount": {type: integer, x-editions: {cloud: "9190f166", self-hosted: "9190f166"}}
        "currencyAmount": {type: integer, x-editions: {cloud: "77495890", self-hosted: "77495890"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "06986f99", self-hosted: "06986f99"}}
    "unibee.api.bean.CreditRecharge":
      type: object
      properties:
        "accountType": {type: integer, x-editions: {cloud: "a1daf43a", self-hosted: "a1daf43a"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "creditId": {type: integer, x-editions: {cloud: "b0d78eeb", self-hosted: "b0d78eeb"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "description": {type: string, x-editions: {cloud: "be848af3", self-hosted: "be848af3"}}
        "gatewayId": {type: integer, x-editions: {cloud: "e599f7c7", self-hosted: "e599f7c7"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "invoiceId": {type: string, x-editions: {cloud: "16a54288", self-hosted: "16a54288"}}
        "name": {type: string, x-editions: {cloud: "0ab3fa02", self-hosted: "0ab3fa02"}}
        "paidTime": {type: integer, x-editions: {cloud: "bfcedecb", self-hosted: "bfcedecb"}}
        "paymentAmount": {type: string, x-editions: {cloud: "c3b7b622", self-hosted: "c3b7b622"}}
        "paymentId": {type: string, x-editions: {cloud: "1a6d6b60", self-hosted: "1a6d6b60"}}
        "rechargeId": {type: string, x-editions: {cloud: "90d441c8", self-hosted: "90d441c8"}}
        "rechargeStatus": {type: integer, x-editions: {cloud: "c495e66f", self-hosted: "c495e66f"}}
        "totalAmount": {type: integer, x-editions: {cloud: "862cdb33", self-hosted: "862cdb33"}}
        "totalRefundAmount": {type: integer, x-editions: {cloud: "ca6c1db5", self-hosted: "ca6c1db5"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.CreditTransaction":
      type: object
      properties:
        "accountType": {type: integer, x-editions: {cloud: "a1daf43a", self-hosted: "a1daf43a"}}
        "bizId": {type: string, x-editions: {cloud: "f521c800", self-hosted: "f521c800"}}
        "by": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "creditAmountAfter": {type: integer, x-editions: {cloud: "aa7826a1", self-hosted: "aa7826a1"}}
        "creditAmountBefore": {type: integer, x-editions: {cloud: "7416cec1", self-hosted: "7416cec1"}}
        "creditId": {type: integer, x-editions: {cloud: "b0d78eeb", self-hosted: "b0d78eeb"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "deltaAmount": {type: integer, x-editions: {cloud: "31d5ecbe", self-hosted: "31d5ecbe"}}
        "deltaCurrencyAmount": {type: integer, x-editions: {cloud: "cf36fb29", self-hosted: "cf36fb29"}}
        "description": {type: string, x-editions: {cloud: "9496cc42", self-hosted: "9496cc42"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "e5f0f786", self-hosted: "e5f0f786"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "invoiceId": {type: string, x-editions: {cloud: "16a54288", self-hosted: "16a54288"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "name": {type: string, x-editions: {cloud: "e8b4d7dc", self-hosted: "e8b4d7dc"}}
        "transactionId": {type: string, x-editions: {cloud: "0ebc3209", self-hosted: "0ebc3209"}}
        "transactionType": {type: integer, x-editions: {cloud: "e82ae20a", self-hosted: "e82ae20a"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.Currency":
      type: object
      properties:
        "Currency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "Scale": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "Symbol": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.EmailGatewayConnectionAPIKeys":
      type: object
      properties:
        "apiKey": {type: string, x-editions: {cloud: "abebe6c6"}}
        "apiSecret": {type: string, x-editions: {cloud: "18f16ebd"}}
        "authType": {type: string, x-editions: {cloud: "2e4dda86"}}
        "oauthToken": {type: string, x-editions: {cloud: "8a624afb"}}
        "password": {type: string, x-editions: {cloud: "d279f214"}}
        "skipTLSVerify": {type: boolean, x-editions: {cloud: "2c5d9d16"}}
        "smtpHost": {type: string, x-editions: {cloud: "90cd8aa8"}}
        "smtpPort": {type: integer, x-editions: {cloud: "9eb86a74"}}
        "useTLS": {type: boolean, x-editions: {cloud: "2e6dba41"}}
        "username": {type: string, x-editions: {cloud: "df90210c"}}
    "unibee.api.bean.EmailGatewayConnectionAPIKeysUpdate":
      type: object
      properties:
        "apiKey": {type: string, x-editions: {cloud: "abebe6c6"}}
        "apiSecret": {type: string, x-editions: {cloud: "18f16ebd"}}
        "authType": {type: string, x-editions: {cloud: "2e4dda86"}}
        "oauthToken": {type: string, x-editions: {cloud: "8a624afb"}}
        "password": {type: string, x-editions: {cloud: "d279f214"}}
        "skipTLSVerify": {type: boolean, x-editions: {cloud: "2c5d9d16"}}
        "smtpHost": {type: string, x-editions: {cloud: "90cd8aa8"}}
        "smtpPort": {type: integer, x-editions: {cloud: "9eb86a74"}}
        "useTLS": {type: boolean, x-editions: {cloud: "2e6dba41"}}
        "username": {type: string, x-editions: {cloud: "df90210c"}}
    "unibee.api.bean.EmailLocalizationTemplate":
      type: object
      properties:
        "content": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "language": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "title": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.EventMetricCharge":
      type: object
      properties:
        "chargeAmount": {type: integer, x-editions: {cloud: "94177fc9", self-hosted: "94177fc9"}}
        "chargePricing": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}], x-editions: {cloud: "", self-hosted: ""}}
        "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
        "currentValue": {type: integer, x-editions: {cloud: "98c99364", self-hosted: "98c99364"}}
        "graduatedStep": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep"}], x-editions: {cloud: "", self-hosted: ""}}
        "planId": {type: integer, x-editions: {cloud: "640f2fbd", self-hosted: "640f2fbd"}}
        "totalChargeAmount": {type: integer, x-editions: {cloud: "f6b1c683", self-hosted: "f6b1c683"}}
        "unitAmount": {type: integer, x-editions: {cloud: "c63cb495", self-hosted: "c63cb495"}}
    "unibee.api.bean.ExternalDiscountParam":
      type: object
      properties:
        "cycleLimit": {type: integer, x-editions: {cloud: "37877758", self-hosted: "37877758"}}
        "discountAmount": {type: integer, x-editions: {cloud: "aef10a92", self-hosted: "aef10a92"}}
        "discountPercentage": {type: integer, x-editions: {cloud: "f01e3430", self-hosted: "f01e3430"}}
        "endTime": {type: integer, x-editions: {cloud: "07f8d82d", self-hosted: "07f8d82d"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
        "recurring": {type: boolean, x-editions: {cloud: "e18637fd", self-hosted: "e18637fd"}}
    "unibee.api.bean.GatewayCurrencyExchange":
      type: object
      properties:
        "exchange_amount": {type: integer, x-editions: {cloud: "c53de55c", self-hosted: "c53de55c"}}
        "exchange_rate": {type: number, x-editions: {cloud: "6913f2ac", self-hosted: "6913f2ac"}}
        "from_currency": {type: string, x-editions: {cloud: "4eea5956", self-hosted: "4eea5956"}}
        "to_currency": {type: string, x-editions: {cloud: "606c8337", self-hosted: "606c8337"}}
    "unibee.api.bean.GroupPlanIntervalSelector":
      type: object
      properties:
        "intervalCount": {type: integer, x-editions: {cloud: "49f81912", self-hosted: "49f81912"}}
        "intervalUnit": {type: string, x-editions: {cloud: "f92e7bdc", self-hosted: "f92e7bdc"}}
    "unibee.api.bean.GroupPlanSelector":
      type: object
      properties:
        "currency": {type: array, items: {type: string}, x-editions: {cloud: "", self-hosted: ""}}
        "groupPlanIntervalSelector": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanIntervalSelector"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "type": {type: array, items: {type: integer}, x-editions: {cloud: "5f6a8ce9", self-hosted: "5f6a8ce9"}}
    "unibee.api.bean.Invoice":
      type: object
      properties:
        "PaymentMethodId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "autoCharge": {type: boolean, x-editions: {cloud: "171f8503", self-hosted: ""}}
        "billingCycleAnchor": {type: integer, x-editions: {cloud: "77ec6417", self-hosted: "77ec6417"}}
        "bizType": {type: integer, x-editions: {cloud: "c7044311", self-hosted: "c7044311"}}
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createFrom": {type: string, x-editions: {cloud: "13bfe8f7", self-hosted: "13bfe8f7"}}
        "creditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "creditPayout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditPayout"}], x-editions: {cloud: "", self-hosted: ""}}
        "cryptoAmount": {type: integer, x-editions: {cloud: "87f96c19", self-hosted: "87f96c19"}}
        "cryptoCurrency": {type: string, x-editions: {cloud: "da3e35a4", self-hosted: "da3e35a4"}}
        "currency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "data": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "dayUtilDue": {type: integer, x-editions: {cloud: "e2a5187a", self-hosted: "e2a5187a"}}
        "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
        "discountAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "discountCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "finishTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: ""}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoiceItemSimplify"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "link": {type: string, x-editions: {cloud: "5b5edfa1", self-hosted: "5b5edfa1"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
        "originAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "partialCreditPaidAmount": {type: integer, x-editions: {cloud: "c815347a", self-hosted: "c815347a"}}
        "paymentId": {type: string, x-editions: {cloud: "1a6d6b60", self-hosted: "1a6d6b60"}}
        "paymentLink": {type: string, x-editions: {cloud: "b6a0e36e", self-hosted: "b6a0e36e"}}
        "paymentType": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "periodEnd": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "periodStart": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "planSnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoicePlanSnapshot"}], x-editions: {cloud: "", self-hosted: ""}}
        "productName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "promoCreditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "promoCreditDiscountAmount": {type: integer, x-editions: {cloud: "b10bf01b", self-hosted: "b10bf01b"}}
        "promoCreditPayout": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditPayout"}], x-editions: {cloud: "", self-hosted: ""}}
        "promoCreditTransaction": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}], x-editions: {cloud: "", self-hosted: ""}}
        "prorationDate": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "prorationScale": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "refundId": {type: string, x-editions: {cloud: "ae473f7f", self-hosted: "ae473f7f"}}
        "sendNote": {type: string, x-editions: {cloud: "acf9fbb7", self-hosted: "acf9fbb7"}}
        "sendStatus": {type: integer, x-editions: {cloud: "19ca0366", self-hosted: "19ca0366"}}
        "status": {type: integer, x-editions: {cloud: "4462aba1", self-hosted: "4462aba1"}}
        "subscriptionAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionAmountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionId": {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}
        "taxAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "taxPercentage": {type: integer, x-editions: {cloud: "15d6cb3c", self-hosted: "15d6cb3c"}}
        "totalAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "totalAmountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "trialEnd": {type: integer, x-editions: {cloud: "fb87678a", self-hosted: "fb87678a"}}
        "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
        "userMetricChargeForInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItemEntity"}], x-editions: {cloud: "", self-hosted: ""}}
        "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.InvoiceItemSimplify":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "amountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "currency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "description": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "discountAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "discountCode": {type: string, x-editions: {cloud: ""}}
        "fromAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
        "lineId": {type: string, x-editions: {cloud: ""}}
        "metricCharge": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem"}], x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "nexusAddresses": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}]}, x-editions: {cloud: ""}}
        "originAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "originUnitAmountExcludeTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "pdfDescription": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "periodEnd": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "periodStart": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "planMetricChargeConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoiceMetricCharge"}]}, x-editions: {cloud: "1e08de8a"}}
        "planMetricLimitConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoiceMetricLimit"}]}, x-editions: {cloud: "82b453c6"}}
        "proration": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "prorationDate": {type: integer, x-editions: {cloud: ""}}
        "prorationScale": {type: integer, x-editions: {cloud: ""}}
        "quantity": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "tax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "taxCode": {type: string, x-editions: {cloud: ""}}
        "taxPercentage": {type: integer, x-editions: {cloud: "153eb370", self-hosted: "153eb370"}}
        "toAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
        "unitAmountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "ustaxAlert": {type: string, x-editions: {cloud: ""}}
    "unibee.api.bean.InvoiceMetricCharge":
      type: object
      properties:
        "chargeType": {type: integer, x-editions: {cloud: "fdd59ece"}}
        "metricCode": {type: string, x-editions: {cloud: "9e7ef984"}}
        "metricId": {type: integer, x-editions: {cloud: "b61b4a5d"}}
        "metricName": {type: string, x-editions: {cloud: "04d61772"}}
        "metricType": {type: integer, x-editions: {cloud: "3662f9d5"}}
        "standardAmount": {type: integer, x-editions: {cloud: "09394107"}}
        "standardStartValue": {type: integer, x-editions: {cloud: "d063e1dc"}}
    "unibee.api.bean.InvoiceMetricLimit":
      type: object
      properties:
        "metricCode": {type: string, x-editions: {cloud: "9e7ef984"}}
        "metricId": {type: integer, x-editions: {cloud: "b61b4a5d"}}
        "metricLimit": {type: integer, x-editions: {cloud: "7807228a"}}
        "metricName": {type: string, x-editions: {cloud: "04d61772"}}
        "metricType": {type: integer, x-editions: {cloud: "d6276946"}}
    "unibee.api.bean.InvoicePlanSnapshot":
      type: object
      properties:
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "3e1a97cf", self-hosted: "3e1a97cf"}}
        "autoCharge": {type: boolean, x-editions: {cloud: "e203e63d", self-hosted: "311827e0"}}
        "chargeType": {type: integer, x-editions: {cloud: "fd90fece", self-hosted: "fd90fece"}}
        "multiCurrencySnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrencySnapshot"}], x-editions: {cloud: ""}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "previousAddons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "8947ec4f", self-hosted: "8947ec4f"}}
        "previousPlan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.Merchant":
      type: object
      properties:
        "address": {type: string, x-editions: {cloud: "d80c9bf9", self-hosted: "d80c9bf9"}}
        "companyLogo": {type: string, x-editions: {cloud: "686ede6d", self-hosted: "686ede6d"}}
        "companyName": {type: string, x-editions: {cloud: "533e3459", self-hosted: "533e3459"}}
        "companyRegistryCode": {type: string, x-editions: {cloud: "cb72a83a", self-hosted: "cb72a83a"}}
        "companyVatNumber": {type: string, x-editions: {cloud: "cf3ce60f", self-hosted: "cf3ce60f"}}
        "countryCode": {type: string, x-editions: {cloud: "8cd353ff", self-hosted: "8cd353ff"}}
        "countryName": {type: string, x-editions: {cloud: "6aa1810c", self-hosted: "6aa1810c"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
        "homeUrl": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "host": {type: string, x-editions: {cloud: "db8ccddc", self-hosted: "db8ccddc"}}
        "id": {type: integer, x-editions: {cloud: "b64b5097", self-hosted: "b64b5097"}}
        "location": {type: string, x-editions: {cloud: "e6eaea18", self-hosted: "e6eaea18"}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "phone": {type: string, x-editions: {cloud: "45569da5", self-hosted: "45569da5"}}
        "timeZone": {type: string, x-editions: {cloud: "c0b4fd84", self-hosted: "c0b4fd84"}}
        "type": {type: integer, x-editions: {cloud: "1303c06b", self-hosted: "1303c06b"}}
        "userId": {type: integer, x-editions: {cloud: "986ac472", self-hosted: "986ac472"}}
    "unibee.api.bean.MerchantBatchDiscountCode":
      type: object
      properties:
        "advance": {type: boolean, x-editions: {cloud: "c49b94f8"}}
        "billingType": {type: integer, x-editions: {cloud: "d14db8d9"}}
        "childCodeCount": {type: integer, x-editions: {cloud: "501c5b2e"}}
        "code": {type: string, x-editions: {cloud: "5694d08a"}}
        "codePrefix": {type: string, x-editions: {cloud: "864b54eb"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "d2797849"}}
        "cycleLimit": {type: integer, x-editions: {cloud: "05c03603"}}
        "discountAmount": {type: integer, x-editions: {cloud: "e76a6ebd"}}
        "discountPercentage": {type: integer, x-editions: {cloud: "fdaa2959"}}
        "discountType": {type: integer, x-editions: {cloud: "8759d45a"}}
        "endTime": {type: integer, x-editions: {cloud: "652b2443"}}
        "id": {type: integer, x-editions: {cloud: "12156e92"}}
        "invoiceId": {type: string, x-editions: {cloud: "9112cbf7"}}
        "isDeleted": {type: integer, x-editions: {cloud: "9b20f347"}}
        "isRedeemed": {type: boolean, x-editions: {cloud: "edb03014"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: ""}}
        "name": {type: string, x-editions: {cloud: "82a3537f"}}
        "parentTemplateCode": {type: string, x-editions: {cloud: "5c4aba48"}}
        "paymentId": {type: string, x-editions: {cloud: "58581eda"}}
        "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: ""}}
        "planApplyType": {type: integer, x-editions: {cloud: "7c0c9dd0"}}
        "planId": {type: integer, x-editions: {cloud: "9f6c201d"}}
        "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7"}}
        "planName": {type: string, x-editions: {cloud: "2e61bbf8"}}
        "quantity": {type: integer, x-editions: {cloud: "352b4ee1"}}
        "redeemedAt": {type: integer, x-editions: {cloud: "756fd819"}}
        "redeemedByEmail": {type: string, x-editions: {cloud: "836c5a69"}}
        "startTime": {type: integer, x-editions: {cloud: "388bf8a3"}}
        "status": {type: integer, x-editions: {cloud: "12f650b5"}}
        "subscriptionId": {type: string, x-editions: {cloud: "f16cfa87"}}
        "type": {type: integer, x-editions: {cloud: "34dc23bf"}}
        "upgradeLongerOnly": {type: boolean, x-editions: {cloud: "658ff88b"}}
        "upgradeOnly": {type: boolean, x-editions: {cloud: "9f0509a7"}}
        "usedChildCodeCount": {type: integer, x-editions: {cloud: "29c4cbdf"}}
        "userLimit": {type: integer, x-editions: {cloud: "f26b254d"}}
        "userScope": {type: integer, x-editions: {cloud: "854ea1c4"}}
    "unibee.api.bean.MerchantBatchDiscountCodeTemplate":
      type: object
      properties:
        "advance": {type: boolean, x-editions: {cloud: "c49b94f8"}}
        "billingType": {type: integer, x-editions: {cloud: "d14db8d9"}}
        "childCodeCount": {type: integer, x-editions: {cloud: "501c5b2e"}}
        "code": {type: string, x-editions: {cloud: "5694d08a"}}
        "codePrefix": {type: string, x-editions: {cloud: "864b54eb"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "d2797849"}}
        "cycleLimit": {type: integer, x-editions: {cloud: "05c03603"}}
        "discountAmount": {type: integer, x-editions: {cloud: "e76a6ebd"}}
        "discountPercentage": {type: integer, x-editions: {cloud: "fdaa2959"}}
        "discountType": {type: integer, x-editions: {cloud: "8759d45a"}}
        "endTime": {type: integer, x-editions: {cloud: "652b2443"}}
        "id": {type: integer, x-editions: {cloud: "12156e92"}}
        "isDeleted": {type: integer, x-editions: {cloud: "9b20f347"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: ""}}
        "name": {type: string, x-editions: {cloud: "82a3537f"}}
        "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: ""}}
        "planApplyType": {type: integer, x-editions: {cloud: "7c0c9dd0"}}
        "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7"}}
        "quantity": {type: integer, x-editions: {cloud: "352b4ee1"}}
        "startTime": {type: integer, x-editions: {cloud: "388bf8a3"}}
        "status": {type: integer, x-editions: {cloud: "12f650b5"}}
        "type": {type: integer, x-editions: {cloud: "34dc23bf"}}
        "upgradeLongerOnly": {type: boolean, x-editions: {cloud: "658ff88b"}}
        "upgradeOnly": {type: boolean, x-editions: {cloud: "9f0509a7"}}
        "usedChildCodeCount": {type: integer, x-editions: {cloud: "29c4cbdf"}}
        "userLimit": {type: integer, x-editions: {cloud: "f26b254d"}}
        "userScope": {type: integer, x-editions: {cloud: "854ea1c4"}}
    "unibee.api.bean.MerchantCheckout":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "data": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "0c21fca6", self-hosted: "0c21fca6"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "id": {type: integer, x-editions: {cloud: "3843971d", self-hosted: "3843971d"}}
        "isDefault": {type: boolean, x-editions: {cloud: "e5d3cea1", self-hosted: "e5d3cea1"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "stagingData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "57a779c9", self-hosted: "57a779c9"}}
        "updateTime": {type: integer, x-editions: {cloud: "92e16def", self-hosted: "92e16def"}}
    "unibee.api.bean.MerchantCountryConfig":
      type: object
      properties:
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.MerchantCurrencyConfig":
      type: object
      properties:
        "autoExchange": {type: boolean, x-editions: {cloud: "b594142b", self-hosted: "b594142b"}}
        "currency": {type: string, x-editions: {cloud: "d09c727d", self-hosted: "d09c727d"}}
        "exchangeRate": {type: number, x-editions: {cloud: "94f25c98", self-hosted: "94f25c98"}}
    "unibee.api.bean.MerchantDiscountCode":
      type: object
      properties:
        "advance": {type: boolean, x-editions: {cloud: "c49b94f8", self-hosted: "c49b94f8"}}
        "billingType": {type: integer, x-editions: {cloud: "d14db8d9", self-hosted: "d14db8d9"}}
        "code": {type: string, x-editions: {cloud: "5694d08a", self-hosted: "5694d08a"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "d2797849", self-hosted: "d2797849"}}
        "cycleLimit": {type: integer, x-editions: {cloud: "05c03603", self-hosted: "05c03603"}}
        "discountAmount": {type: integer, x-editions: {cloud: "e76a6ebd", self-hosted: "e76a6ebd"}}
        "discountPercentage": {type: integer, x-editions: {cloud: "fdaa2959", self-hosted: "fdaa2959"}}
        "discountType": {type: integer, x-editions: {cloud: "8759d45a", self-hosted: "8759d45a"}}
        "endTime": {type: integer, x-editions: {cloud: "652b2443", self-hosted: "652b2443"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "isDeleted": {type: integer, x-editions: {cloud: "9b20f347", self-hosted: "9b20f347"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: "", self-hosted: ""}}
        "planApplyType": {type: integer, x-editions: {cloud: "7c0c9dd0", self-hosted: "7c0c9dd0"}}
        "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7", self-hosted: "c8f36cf7"}}
        "quantity": {type: integer, x-editions: {cloud: "352b4ee1", self-hosted: "352b4ee1"}}
        "startTime": {type: integer, x-editions: {cloud: "388bf8a3", self-hosted: "388bf8a3"}}
        "status": {type: integer, x-editions: {cloud: "12f650b5", self-hosted: "12f650b5"}}
        "upgradeLongerOnly": {type: boolean, x-editions: {cloud: "658ff88b", self-hosted: "658ff88b"}}
        "upgradeOnly": {type: boolean, x-editions: {cloud: "9f0509a7", self-hosted: "9f0509a7"}}
        "userLimit": {type: integer, x-editions: {cloud: "f26b254d", self-hosted: "f26b254d"}}
        "userScope": {type: integer, x-editions: {cloud: "854ea1c4", self-hosted: "854ea1c4"}}
    "unibee.api.bean.MerchantEmailTemplate":
      type: object
      properties:
        "VariableGroups": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.TemplateVariableGroup"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "gatewayTemplateId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "languageData": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailLocalizationTemplate"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "localizationVersions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantLocalizationVersion"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "status": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateAttachName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateContent": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateDescription": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateTitle": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "updateTime": {type: integer, x-editions: {cloud: "92e16def", self-hosted: "92e16def"}}
    "unibee.api.bean.MerchantLocalizationEmailTemplate":
      type: object
      properties:
        "activate": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "attach": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "localizations": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailLocalizationTemplate"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "templateDescription": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "templateName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.MerchantLocalizationVersion":
      type: object
      properties:
        "activate": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "localizations": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EmailLocalizationTemplate"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "versionId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "versionName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.MerchantMember":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
        "firstName": {type: string, x-editions: {cloud: "1b836d86", self-hosted: "1b836d86"}}
        "id": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
        "isBlankPasswd": {type: boolean, x-editions: {cloud: "7fe8f4a8", self-hosted: "7fe8f4a8"}}
        "isOwner": {type: boolean, x-editions: {cloud: "586c2345", self-hosted: "586c2345"}}
        "lastName": {type: string, x-editions: {cloud: "5b87de02", self-hosted: "5b87de02"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "mobile": {type: string, x-editions: {cloud: "d524c1a0", self-hosted: "d524c1a0"}}
        "oauthAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Oauth"}]}, x-editions: {cloud: "2843860a", self-hosted: "2843860a"}}
        "totpType": {type: integer, x-editions: {cloud: "489d6ad3", self-hosted: "489d6ad3"}}
    "unibee.api.bean.MerchantMemberDevice":
      type: object
      properties:
        "currentDevice": {type: boolean, x-editions: {cloud: "76ef60fd", self-hosted: "76ef60fd"}}
        "identity": {type: string, x-editions: {cloud: "999f23fc", self-hosted: "999f23fc"}}
        "ipAddress": {type: string, x-editions: {cloud: "3c3de0c9", self-hosted: "3c3de0c9"}}
        "lastActiveTime": {type: integer, x-editions: {cloud: "d0c74353", self-hosted: "d0c74353"}}
        "lastLoginTime": {type: integer, x-editions: {cloud: "46343f32", self-hosted: "46343f32"}}
        "lastTotpVerificationTime": {type: integer, x-editions: {cloud: "23114133", self-hosted: "23114133"}}
        "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
        "status": {type: boolean, x-editions: {cloud: "09e382b2", self-hosted: "09e382b2"}}
    "unibee.api.bean.MerchantMetric":
      type: object
      properties:
        "aggregationProperty": {type: string, x-editions: {cloud: "6728e4a0", self-hosted: "6728e4a0"}}
        "aggregationType": {type: integer, x-editions: {cloud: "2d7b2311", self-hosted: "2d7b2311"}}
        "archived": {type: boolean, x-editions: {cloud: "dd9e8812", self-hosted: "dd9e8812"}}
        "carryoverProrationEnabled": {type: boolean, x-editions: {cloud: "152c2b58"}}
        "code": {type: string, x-editions: {cloud: "5694d08a", self-hosted: "5694d08a"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "gmtModify": {type: integer, x-editions: {cloud: "284bfe33", self-hosted: "284bfe33"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "metaData": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
        "metricDescription": {type: string, x-editions: {cloud: "1ad77220", self-hosted: "1ad77220"}}
        "metricName": {type: string, x-editions: {cloud: "516377d0", self-hosted: "516377d0"}}
        "prorationRefundEnabled": {type: boolean, x-editions: {cloud: "a5d648a5"}}
        "type": {type: integer, x-editions: {cloud: "f9e7befd", self-hosted: "f9e7befd"}}
        "unit": {type: string, x-editions: {cloud: "385cfdbc", self-hosted: "385cfdbc"}}
    "unibee.api.bean.MerchantMetricEvent":
      type: object
      properties:
        "aggregationPropertyData": {type: string, x-editions: {cloud: "abb768c1", self-hosted: "abb768c1"}}
        "aggregationPropertyInt": {type: integer, x-editions: {cloud: "112fd96e", self-hosted: "112fd96e"}}
        "aggregationPropertyString": {type: string, x-editions: {cloud: "87e0ccd3", self-hosted: "87e0ccd3"}}
        "chargeInvoiceId": {type: string, x-editions: {cloud: "3e8bdcf1", self-hosted: "3e8bdcf1"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "eventCharge": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EventMetricCharge"}], x-editions: {cloud: "", self-hosted: ""}}
        "externalEventId": {type: string, x-editions: {cloud: "93fb74a1", self-hosted: "93fb74a1"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "metricId": {type: integer, x-editions: {cloud: "6b1c66aa", self-hosted: "6b1c66aa"}}
        "metricLimit": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionIds": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionPeriodEnd": {type: integer, x-editions: {cloud: "ed361b0e", self-hosted: "ed361b0e"}}
        "subscriptionPeriodStart": {type: integer, x-editions: {cloud: "8f0aa539", self-hosted: "8f0aa539"}}
        "used": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.MerchantMultiCurrencyConfig":
      type: object
      properties:
        "currencyConfigs": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantCurrencyConfig"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "defaultCurrency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "lastUpdateTime": {type: integer, x-editions: {cloud: "faa15909", self-hosted: "faa15909"}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.MerchantRole":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "permissions": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRolePermission"}]}, x-editions: {cloud: "4fe3cdd4", self-hosted: "4fe3cdd4"}}
        "role": {type: string, x-editions: {cloud: "4b168d88", self-hosted: "4b168d88"}}
    "unibee.api.bean.MerchantRolePermission":
      type: object
      properties:
        "group": {type: string, x-editions: {cloud: "34ca0e76", self-hosted: "34ca0e76"}}
        "permissions": {type: array, items: {type: string}, x-editions: {cloud: "abccc78c", self-hosted: "abccc78c"}}
    "unibee.api.bean.MerchantUsVatGatewayCalculateHistory":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c"}}
        "gatewayName": {type: string, x-editions: {cloud: "bb75e194"}}
        "id": {type: integer, x-editions: {cloud: "a5614527"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae"}}
        "mark": {type: string, x-editions: {cloud: "7a10dbdc"}}
        "request": {type: string, x-editions: {cloud: "bc139365"}}
        "requestId": {type: string, x-editions: {cloud: "734d11a1"}}
        "response": {type: string, x-editions: {cloud: "1740109e"}}
        "userId": {type: integer, x-editions: {cloud: "9b55b418"}}
    "unibee.api.bean.MerchantVatNumberVerifyHistory":
      type: object
      properties:
        "companyAddress": {type: string, x-editions: {cloud: "c5d9aa17", self-hosted: "c5d9aa17"}}
        "companyName": {type: string, x-editions: {cloud: "533e3459", self-hosted: "533e3459"}}
        "countryCode": {type: string, x-editions: {cloud: "e1caa35e", self-hosted: "e1caa35e"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "manualValidate": {type: boolean, x-editions: {cloud: "d5372383", self-hosted: "d5372383"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "status": {type: integer, x-editions: {cloud: "c529a16c", self-hosted: "c529a16c"}}
        "validateGateway": {type: string, x-editions: {cloud: "86cd487d", self-hosted: "86cd487d"}}
        "validateMessage": {type: string, x-editions: {cloud: "19196b6b", self-hosted: "19196b6b"}}
        "vatNumber": {type: string, x-editions: {cloud: "734e295b", self-hosted: "734e295b"}}
    "unibee.api.bean.MerchantVatRule":
      type: object
      properties:
        "gatewayNames": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "ignoreVatNumber": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "taxPercentage": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "validCountryCodes": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.MerchantWebhookEndpoint":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "gmtModify": {type: integer, x-editions: {cloud: "284bfe33", self-hosted: "284bfe33"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "merchantId": {type: integer, x-editions: {cloud: "be53b0d1", self-hosted: "be53b0d1"}}
        "type": {type: integer, x-editions: {cloud: "d9de282f"}}
        "webhookEvents": {type: array, items: {type: string}, x-editions: {cloud: "9b412689", self-hosted: "9b412689"}}
        "webhookUrl": {type: string, x-editions: {cloud: "be53b0d1", self-hosted: "be53b0d1"}}
    "unibee.api.bean.MerchantWebhookLog":
      type: object
      properties:
        "body": {type: string, x-editions: {cloud: "97bdc4c4", self-hosted: "97bdc4c4"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "endpointId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "mamo": {type: string, x-editions: {cloud: "7a10dbdc", self-hosted: "7a10dbdc"}}
        "merchantId": {type: integer, x-editions: {cloud: "be53b0d1", self-hosted: "be53b0d1"}}
        "reconsumeCount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "requestId": {type: string, x-editions: {cloud: "734d11a1", self-hosted: "734d11a1"}}
        "response": {type: string, x-editions: {cloud: "a9f4b3d2", self-hosted: "a9f4b3d2"}}
        "webhookEvent": {type: string, x-editions: {cloud: "06a82682", self-hosted: "06a82682"}}
        "webhookUrl": {type: string, x-editions: {cloud: "be53b0d1", self-hosted: "be53b0d1"}}
    "unibee.api.bean.MerchantZapierCredential":
      type: object
      properties:
        "endpointIds": {type: array, items: {type: integer}, x-editions: {cloud: "a60afcee"}}
    "unibee.api.bean.MetricPlanChargeGraduatedStep":
      type: object
      properties:
        "endValue": {type: integer, x-editions: {cloud: "885c9948", self-hosted: "885c9948"}}
        "flatAmount": {type: integer, x-editions: {cloud: "cda9a4b0", self-hosted: "cda9a4b0"}}
        "perAmount": {type: integer, x-editions: {cloud: "c3ac7cc8", self-hosted: "c3ac7cc8"}}
        "startValue": {type: integer, x-editions: {cloud: "0923f53a", self-hosted: "0923f53a"}}
    "unibee.api.bean.MetricPlanChargeLine":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "539445c8", self-hosted: "539445c8"}}
        "flatAmount": {type: integer, x-editions: {cloud: "cda9a4b0", self-hosted: "cda9a4b0"}}
        "quantity": {type: integer, x-editions: {cloud: "822bab8d", self-hosted: "822bab8d"}}
        "step": {type: string, x-editions: {cloud: "8e6a6cca", self-hosted: "8e6a6cca"}}
        "unitAmount": {type: integer, x-editions: {cloud: "fd2a3ddc", self-hosted: "fd2a3ddc"}}
    "unibee.api.bean.NewUser":
      type: object
      required: ["email"]
      properties:
        "address": {type: string, x-editions: {cloud: "56ef8f20", self-hosted: "56ef8f20"}}
        "city": {type: string, x-editions: {cloud: "11a62c23", self-hosted: "11a62c23"}}
        "companyName": {type: string, x-editions: {cloud: "00ba7b91", self-hosted: "00ba7b91"}}
        "countryCode": {type: string, x-editions: {cloud: "65daf5e3", self-hosted: "65daf5e3"}}
        "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
        "externalUserId": {type: string, x-editions: {cloud: "372f7c76", self-hosted: "372f7c76"}}
        "firstName": {type: string, x-editions: {cloud: "96ce6e61", self-hosted: "96ce6e61"}}
        "language": {type: string, x-editions: {cloud: "701feb7a", self-hosted: "701feb7a"}}
        "lastName": {type: string, x-editions: {cloud: "f55563b3", self-hosted: "f55563b3"}}
        "phone": {type: string, x-editions: {cloud: "63dceb88", self-hosted: "63dceb88"}}
        "registrationNumber": {type: string, x-editions: {cloud: "298354d2", self-hosted: "298354d2"}}
        "state": {type: string, x-editions: {cloud: "a3b50c47", self-hosted: "a3b50c47"}}
        "type": {type: integer, x-editions: {cloud: "66ed638d", self-hosted: "66ed638d"}}
        "userName": {type: string, x-editions: {cloud: "ff1eb40a", self-hosted: "ff1eb40a"}}
        "vatNumber": {type: string, x-editions: {cloud: "fc1b8794", self-hosted: "fc1b8794"}}
        "zipCode": {type: string, x-editions: {cloud: "0d582380", self-hosted: "0d582380"}}
    "unibee.api.bean.Oauth":
      type: object
      properties:
        "email": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "emailVerified": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "image": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "provider": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "providerId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.Payment":
      type: object
      properties:
        "action": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
        "authorizeComment": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "authorizeReason": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "authorizeStatus": {type: integer, x-editions: {cloud: "b5c6f39f", self-hosted: "b5c6f39f"}}
        "autoCharge": {type: boolean, x-editions: {cloud: "9d526ca7", self-hosted: ""}}
        "automatic": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "balanceAmount": {type: integer, x-editions: {cloud: "998a32c5", self-hosted: "998a32c5"}}
        "billingReason": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "cancelTime": {type: integer, x-editions: {cloud: "c6283123", self-hosted: "c6283123"}}
        "countryCode": {type: string, x-editions: {cloud: "1dafdbf4", self-hosted: "1dafdbf4"}}
        "createTime": {type: integer, x-editions: {cloud: "7efb62b8", self-hosted: "7efb62b8"}}
        "cryptoAmount": {type: integer, x-editions: {cloud: "87f96c19", self-hosted: "87f96c19"}}
        "cryptoCurrency": {type: string, x-editions: {cloud: "da3e35a4", self-hosted: "da3e35a4"}}
        "currency": {type: string, x-editions: {cloud: "7c4a9de4", self-hosted: "7c4a9de4"}}
        "externalPaymentId": {type: string, x-editions: {cloud: "3987dba4", self-hosted: "3987dba4"}}
        "failureReason": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gasPayer": {type: string, x-editions: {cloud: "5316463e", self-hosted: "5316463e"}}
        "gatewayCurrencyExchange": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GatewayCurrencyExchange"}], x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "gatewayPaymentId": {type: string, x-editions: {cloud: "d124baf4", self-hosted: "d124baf4"}}
        "gatewayPaymentType": {type: string, x-editions: {cloud: "50e506f0", self-hosted: "50e506f0"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "lastError": {type: string, x-editions: {cloud: "a37ceece", self-hosted: "a37ceece"}}
        "link": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "paidTime": {type: integer, x-editions: {cloud: "f26c01ac", self-hosted: "f26c01ac"}}
        "paymentAmount": {type: integer, x-editions: {cloud: "009822bf", self-hosted: "009822bf"}}
        "paymentId": {type: string, x-editions: {cloud: "44c755eb", self-hosted: "44c755eb"}}
        "refundAmount": {type: integer, x-editions: {cloud: "fc21a580", self-hosted: "fc21a580"}}
        "returnUrl": {type: string, x-editions: {cloud: "25c890ac", self-hosted: "25c890ac"}}
        "splitSequence": {type: integer, x-editions: {cloud: "01b32490"}}
        "status": {type: integer, x-editions: {cloud: "0ab14bb6", self-hosted: "0ab14bb6"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "totalAmount": {type: integer, x-editions: {cloud: "28201466", self-hosted: "28201466"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.PaymentItem":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "cf38d95c", self-hosted: "cf38d95c"}}
        "bizType": {type: integer, x-editions: {cloud: "d40de698", self-hosted: "d40de698"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "status": {type: integer, x-editions: {cloud: "373b6927", self-hosted: "373b6927"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "uniqueId": {type: string, x-editions: {cloud: "9675bb49", self-hosted: "9675bb49"}}
        "unitAmount": {type: integer, x-editions: {cloud: "aadf3067", self-hosted: "aadf3067"}}
        "userId": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
    "unibee.api.bean.PaymentMethod":
      type: object
      properties:
        "data": {nullable: true, x-editions: {cloud: "", self-hosted: ""}}
        "id": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "isDefault": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "type": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.Plan":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "f24f355b", self-hosted: "f24f355b"}}
        "autoUpgradePlanId": {type: integer, x-editions: {cloud: "2270852d"}}
        "bindingAddonIds": {type: string, x-editions: {cloud: "b1338aa9", self-hosted: "b1338aa9"}}
        "bindingOnetimeAddonIds": {type: string, x-editions: {cloud: "72e958bd", self-hosted: "72e958bd"}}
        "cancelAtTrialEnd": {type: integer, x-editions: {cloud: "eaabab4b", self-hosted: "eaabab4b"}}
        "checkoutTemplateId": {type: integer, x-editions: {cloud: "e2bb5583"}}
        "checkoutUrl": {type: string, x-editions: {cloud: "13c934a7", self-hosted: "35a5bb1c"}}
        "compareAtAmount": {type: integer, x-editions: {cloud: "b2183cd7"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "disableAutoCharge": {type: integer, x-editions: {cloud: "9b11d750", self-hosted: "98e57d35"}}
        "externalPlanId": {type: string, x-editions: {cloud: "34a9e468", self-hosted: "34a9e468"}}
        "extraMetricData": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gasPayer": {type: string, x-editions: {cloud: "5316463e", self-hosted: "5316463e"}}
        "homeUrl": {type: string, x-editions: {cloud: "7ff445ed", self-hosted: "7ff445ed"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "imageUrl": {type: string, x-editions: {cloud: "b72bc9d3", self-hosted: "b72bc9d3"}}
        "internalName": {type: string, x-editions: {cloud: "d57f9bd3", self-hosted: "d57f9bd3"}}
        "intervalCount": {type: integer, x-editions: {cloud: "b95b60fe", self-hosted: "b95b60fe"}}
        "intervalUnit": {type: string, x-editions: {cloud: "1804d1e6", self-hosted: "1804d1e6"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "metricLimits": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricLimitParam"}]}, x-editions: {cloud: "6e3ba8aa", self-hosted: "6e3ba8aa"}}
        "metricMeteredCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "a3a85a50", self-hosted: "a3a85a50"}}
        "metricRecurringCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}]}, x-editions: {cloud: "b77b23e1", self-hosted: "b77b23e1"}}
        "multiCurrencies": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrency"}]}, x-editions: {cloud: "0e3a96ac", self-hosted: "0e3a96ac"}}
        "multiTrials": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiTrial"}]}, x-editions: {cloud: "8f369041"}}
        "planName": {type: string, x-editions: {cloud: "fbd1d512", self-hosted: "fbd1d512"}}
        "productId": {type: integer, x-editions: {cloud: "bf9ebb47", self-hosted: "bf9ebb47"}}
        "publishStatus": {type: integer, x-editions: {cloud: "e8f13f18", self-hosted: "e8f13f18"}}
        "status": {type: integer, x-editions: {cloud: "5f8a2712", self-hosted: "5f8a2712"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "48c2b77b", self-hosted: "48c2b77b"}}
        "trialAmount": {type: integer, x-editions: {cloud: "e2cf5bb8", self-hosted: "b7ca22e4"}}
        "trialDemand": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "trialDurationTime": {type: integer, x-editions: {cloud: "a1e8e5b8", self-hosted: "4a7ae13c"}}
        "type": {type: integer, x-editions: {cloud: "8358caae", self-hosted: "8358caae"}}
        "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
    "unibee.api.bean.PlanAddonDetail":
      type: object
      properties:
        "addonPlan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "quantity": {type: integer, x-editions: {cloud: "822bab8d", self-hosted: "822bab8d"}}
    "unibee.api.bean.PlanAddonParam":
      type: object
      properties:
        "addonPlanId": {type: integer, x-editions: {cloud: "048aa8f8", self-hosted: "048aa8f8"}}
        "quantity": {type: integer, x-editions: {cloud: "ad730bd5", self-hosted: "ad730bd5"}}
    "unibee.api.bean.PlanMetricLimitOverrideParam":
      type: object
      required: ["metricLimit"]
      properties:
        "metricCode": {type: string, x-editions: {cloud: "eb88e96d"}}
        "metricId": {type: integer, x-editions: {cloud: "352761b7"}}
        "metricLimit": {type: integer, x-editions: {cloud: "2a7ad714"}}
    "unibee.api.bean.PlanMetricLimitParam":
      type: object
      properties:
        "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}, x-required-in: [self-hosted]}
        "metricLimit": {type: integer, x-editions: {cloud: "2a7ad714", self-hosted: "2a7ad714"}, x-required-in: [self-hosted]}
    "unibee.api.bean.PlanMetricMeteredChargeParam":
      type: object
      properties:
        "chargeType": {type: integer, x-editions: {cloud: "c2b5b5f1", self-hosted: "c2b5b5f1"}}
        "graduatedAmounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep"}]}, x-editions: {cloud: "94920eb6", self-hosted: "94920eb6"}}
        "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
        "standardAmount": {type: integer, x-editions: {cloud: "f3e62ec2", self-hosted: "f3e62ec2"}}
        "standardStartValue": {type: integer, x-editions: {cloud: "dab00aee", self-hosted: "dab00aee"}}
    "unibee.api.bean.PlanMultiCurrency":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "ac83cdf8", self-hosted: "dcbfc0b1"}}
        "autoExchange": {type: boolean, x-editions: {cloud: "d55dd68d", self-hosted: "b594142b"}}
        "currency": {type: string, x-editions: {cloud: "d09c727d", self-hosted: "d09c727d"}}
        "disable": {type: boolean, x-editions: {cloud: "7104a3dd", self-hosted: "60fefdbb"}}
        "exchangeRate": {type: number, x-editions: {cloud: "76284262", self-hosted: "3c14dcdf"}}
        "fixedAmount": {type: integer, x-editions: {cloud: "1afe0603"}}
    "unibee.api.bean.PlanMultiCurrencyRate":
      type: object
      properties:
        "from": {type: string, x-editions: {cloud: "a9f0a073"}}
        "rate": {type: number, x-editions: {cloud: "615de507"}}
        "to": {type: string, x-editions: {cloud: "0f3e5901"}}
    "unibee.api.bean.PlanMultiCurrencySnapshot":
      type: object
      properties:
        "chargeCurrency": {type: string, x-editions: {cloud: "d0470460"}}
        "rates": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMultiCurrencyRate"}]}, x-editions: {cloud: "57fdf7db"}}
    "unibee.api.bean.PlanMultiTrial":
      type: object
      properties:
        "intervalCount": {type: integer, x-editions: {cloud: "0685cb74"}}
        "intervalUnit": {type: string, x-editions: {cloud: "7ab7f8f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "0dba46cb"}}
        "name": {type: string, x-editions: {cloud: "ff41f533"}}
        "trialCompareAtPrice": {type: integer, x-editions: {cloud: "3d746ac1"}}
        "trialDuration": {type: integer, x-editions: {cloud: "41703dfc"}}
        "trialPrice": {type: integer, x-editions: {cloud: "3b9ecd0d"}}
    "unibee.api.bean.PlanProductParam":
      type: object
      properties:
        "description": {type: string, x-editions: {cloud: "526e0087", self-hosted: "526e0087"}}
        "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
    "unibee.api.bean.Product":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "homeUrl": {type: string, x-editions: {cloud: "7ff445ed", self-hosted: "7ff445ed"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "imageUrl": {type: string, x-editions: {cloud: "b72bc9d3", self-hosted: "b72bc9d3"}}
        "isDeleted": {type: integer, x-editions: {cloud: "aec72434", self-hosted: "aec72434"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metaData": {type: string, x-editions: {cloud: "f0def302", self-hosted: "f0def302"}}
        "productName": {type: string, x-editions: {cloud: "fbd1d512", self-hosted: "fbd1d512"}}
        "status": {type: integer, x-editions: {cloud: "60ea30f9", self-hosted: "60ea30f9"}}
        "usVATConfig": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USVATConfig"}], x-editions: {cloud: ""}}
    "unibee.api.bean.Refund":
      type: object
      properties:
        "countryCode": {type: string, x-editions: {cloud: "1dafdbf4", self-hosted: "1dafdbf4"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "externalRefundId": {type: string, x-editions: {cloud: "c81fdc5a", self-hosted: "c81fdc5a"}}
        "gatewayCurrencyExchange": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GatewayCurrencyExchange"}], x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "gatewayRefundId": {type: string, x-editions: {cloud: "9c382f41", self-hosted: "9c382f41"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "paymentId": {type: string, x-editions: {cloud: "f421b524", self-hosted: "f421b524"}}
        "refundAmount": {type: integer, x-editions: {cloud: "88e16b0c", self-hosted: "88e16b0c"}}
        "refundComment": {type: string, x-editions: {cloud: "1d90df7f", self-hosted: "1d90df7f"}}
        "refundCommentExplain": {type: string, x-editions: {cloud: "1d90df7f", self-hosted: "1d90df7f"}}
        "refundId": {type: string, x-editions: {cloud: "d7528197", self-hosted: "d7528197"}}
        "refundTime": {type: integer, x-editions: {cloud: "12ac2c2b", self-hosted: "12ac2c2b"}}
        "returnUrl": {type: string, x-editions: {cloud: "a835493b", self-hosted: "a835493b"}}
        "status": {type: integer, x-editions: {cloud: "2643ddb4", self-hosted: "2643ddb4"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "type": {type: integer, x-editions: {cloud: "70afdb7e", self-hosted: "70afdb7e"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.Sender":
      type: object
      properties:
        "address": {type: string, x-editions: {cloud: "d80c9bf9", self-hosted: "d80c9bf9"}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
    "unibee.api.bean.SplitPaymentInfo":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "5bcc4a2b"}}
        "currency": {type: string, x-editions: {cloud: "c29297ad"}}
        "gatewayId": {type: integer, x-editions: {cloud: "c53b3520"}}
        "gatewayName": {type: string, x-editions: {cloud: "f0a66a92"}}
        "link": {type: string, x-editions: {cloud: "9890600e"}}
        "paidTime": {type: integer, x-editions: {cloud: "0278015c"}}
        "paymentId": {type: string, x-editions: {cloud: "23be79c6"}}
        "splitSequence": {type: integer, x-editions: {cloud: "85729cc7"}}
        "status": {type: integer, x-editions: {cloud: "a04df3d4"}}
        "totalAmount": {type: integer, x-editions: {cloud: "e10f7cf3"}}
    "unibee.api.bean.Subscription":
      type: object
      properties:
        "addonData": {type: string, x-editions: {cloud: "9eb176fc", self-hosted: "9eb176fc"}}
        "amount": {type: integer, x-editions: {cloud: "c8c07d58", self-hosted: "c8c07d58"}}
        "billingCycleAnchor": {type: integer, x-editions: {cloud: "77ec6417", self-hosted: "77ec6417"}}
        "cancelAtPeriodEnd": {type: integer, x-editions: {cloud: "46267e07", self-hosted: "46267e07"}}
        "cancelOrExpireTime": {type: integer, x-editions: {cloud: "42761898", self-hosted: "42761898"}}
        "cancelReason": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "currentPeriodEnd": {type: integer, x-editions: {cloud: "82a7ea0f", self-hosted: "82a7ea0f"}}
        "currentPeriodPaid": {type: integer, x-editions: {cloud: "69bab39b", self-hosted: "69bab39b"}}
        "currentPeriodStart": {type: integer, x-editions: {cloud: "8876c3d6", self-hosted: "8876c3d6"}}
        "defaultPaymentMethodId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "dunningTime": {type: integer, x-editions: {cloud: "cf31aab3", self-hosted: "cf31aab3"}}
        "externalSubscriptionId": {type: string, x-editions: {cloud: "d2d1af03", self-hosted: "d2d1af03"}}
        "features": {type: string, x-editions: {cloud: "5b8a8b56", self-hosted: "5b8a8b56"}}
        "firstPaidTime": {type: integer, x-editions: {cloud: "e86f98e2", self-hosted: "e86f98e2"}}
        "gasPayer": {type: string, x-editions: {cloud: "5316463e", self-hosted: "5316463e"}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "gatewayStatus": {type: string, x-editions: {cloud: "1a9912f6", self-hosted: "1a9912f6"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "lastUpdateTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "latestInvoiceId": {type: string, x-editions: {cloud: "74781a7b", self-hosted: "74781a7b"}}
        "link": {type: string, x-editions: {self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "multiTrial": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SubscriptionMultiTrial"}], x-editions: {cloud: ""}}
        "originalPeriodEnd": {type: integer, x-editions: {cloud: "1d741f25", self-hosted: "1d741f25"}}
        "pendingUpdateId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "planId": {type: integer, x-editions: {cloud: "ef93d40d", self-hosted: "ef93d40d"}}
        "productId": {type: integer, x-editions: {cloud: "bf9ebb47", self-hosted: "bf9ebb47"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "returnUrl": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "status": {type: integer, x-editions: {cloud: "b6ff5e52", self-hosted: "b6ff5e52"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "taskTime": {type: string, x-editions: {cloud: "c096355c", self-hosted: "c096355c"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "15d6cb3c", self-hosted: "15d6cb3c"}}
        "testClock": {type: integer, x-editions: {cloud: "c3bdd3a8", self-hosted: "c3bdd3a8"}}
        "trialEnd": {type: integer, x-editions: {cloud: "fb87678a", self-hosted: "fb87678a"}}
        "type": {type: integer, x-editions: {cloud: "eb2b94c0", self-hosted: "eb2b94c0"}}
        "userId": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
        "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.SubscriptionConfig":
      type: object
      properties:
        "downgradeEffectImmediately": {type: boolean, x-editions: {cloud: "dcf17231", self-hosted: "dcf17231"}}
        "downgradeNonImmediatelyEffectBeforePeriodEnd": {type: integer, x-editions: {cloud: "0847384b"}}
        "fiatExchangeApiKey": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayVATRule": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "incompleteExpireTime": {type: integer, x-editions: {cloud: "0d6e1c11", self-hosted: "0d6e1c11"}}
        "invoiceEmail": {type: boolean, x-editions: {cloud: "5e314bef", self-hosted: "5e314bef"}}
        "invoicePdfGenerate": {type: boolean, x-editions: {cloud: "a57040ca", self-hosted: "a57040ca"}}
        "showZeroInvoice": {type: boolean, x-editions: {cloud: "c1484ce8", self-hosted: "c1484ce8"}}
        "tryAutomaticPaymentBeforePeriodEnd": {type: integer, x-editions: {cloud: "660aa768", self-hosted: "660aa768"}}
        "upgradeProration": {type: boolean, x-editions: {cloud: "cb024870", self-hosted: "cb024870"}}
    "unibee.api.bean.SubscriptionMultiTrial":
      type: object
      properties:
        "currency": {type: string, x-editions: {cloud: ""}}
        "currentIndex": {type: integer, x-editions: {cloud: ""}}
        "finished": {type: boolean, x-editions: {cloud: ""}}
        "planId": {type: integer, x-editions: {cloud: ""}}
        "regularPrice": {type: integer, x-editions: {cloud: "167d0211"}}
        "startedAt": {type: integer, x-editions: {cloud: ""}}
        "trials": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.SubscriptionMultiTrialItem"}]}, x-editions: {cloud: ""}}
        "version": {type: integer, x-editions: {cloud: ""}}
    "unibee.api.bean.SubscriptionMultiTrialItem":
      type: object
      properties:
        "compareAtPrice": {type: integer, x-editions: {cloud: "2efb62b5"}}
        "duration": {type: integer, x-editions: {cloud: ""}}
        "intervalCount": {type: integer, x-editions: {cloud: ""}}
        "intervalUnit": {type: string, x-editions: {cloud: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: ""}}
        "name": {type: string, x-editions: {cloud: ""}}
        "price": {type: integer, x-editions: {cloud: ""}}
    "unibee.api.bean.SubscriptionOnetimeAddon":
      type: object
      properties:
        "addonId": {type: integer, x-editions: {cloud: "2b6d1b50", self-hosted: "2b6d1b50"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "isDeleted": {type: integer, x-editions: {cloud: "aec72434", self-hosted: "aec72434"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
        "paymentLink": {type: string, x-editions: {cloud: "88171996", self-hosted: "88171996"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "status": {type: integer, x-editions: {cloud: "f03a9efb", self-hosted: "f03a9efb"}}
        "subscriptionId": {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}
    "unibee.api.bean.TemplateVariable":
      type: object
      properties:
        "variableName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.TemplateVariableGroup":
      type: object
      properties:
        "groupName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "variables": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.TemplateVariable"}]}, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.USAddress":
      type: object
      properties:
        "address": {type: string, x-editions: {cloud: ""}}
        "city": {type: string, x-editions: {cloud: ""}}
        "countryCode": {type: string, x-editions: {cloud: ""}}
        "state": {type: string, x-editions: {cloud: ""}}
        "verified": {type: boolean, x-editions: {cloud: ""}}
        "zipCode": {type: string, x-editions: {cloud: ""}}
    "unibee.api.bean.USVATConfig":
      type: object
      properties:
        "active": {type: boolean, x-editions: {cloud: ""}}
        "fromAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
        "nexusAddresses": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}]}, x-editions: {cloud: ""}}
        "sellOnUSOnly": {type: boolean, x-editions: {cloud: ""}}
        "taxCode": {type: string, x-editions: {cloud: ""}}
        "toAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
    "unibee.api.bean.USVATGatewayConnectionAPIKeys":
      type: object
      properties:
        "apiKey": {type: string, x-editions: {cloud: ""}}
        "apiSecret": {type: string, x-editions: {cloud: ""}}
    "unibee.api.bean.USVATGatewayProductTaxCode":
      type: object
      properties:
        "category": {type: string, x-editions: {cloud: ""}}
        "description": {type: string, x-editions: {cloud: ""}}
        "name": {type: string, x-editions: {cloud: ""}}
        "taxCode": {type: string, x-editions: {cloud: ""}}
    "unibee.api.bean.USVATGlobalConfig":
      type: object
      properties:
        "active": {type: boolean, x-editions: {cloud: ""}}
        "availableGatewayNames": {type: array, items: {type: string}, x-editions: {cloud: "79f91221"}}
        "checkAddressViaGateway": {type: boolean, x-editions: {cloud: ""}}
        "defaultGatewayName": {type: string, x-editions: {cloud: ""}}
        "fromAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
        "nexusAddresses": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}]}, x-editions: {cloud: ""}}
        "taxCode": {type: string, x-editions: {cloud: ""}}
        "toAddress": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.USAddress"}], x-editions: {cloud: ""}}
        "uploadInvoiceToGateway": {type: boolean, x-editions: {cloud: ""}}
    "unibee.api.bean.UserAccount":
      type: object
      properties:
        "address": {type: string, x-editions: {cloud: "d80c9bf9", self-hosted: "d80c9bf9"}}
        "avatarUrl": {type: string, x-editions: {cloud: "17910439", self-hosted: "17910439"}}
        "billingType": {type: integer, x-editions: {cloud: "6fde6401", self-hosted: "6fde6401"}}
        "birthday": {type: string, x-editions: {cloud: "2f3108cb", self-hosted: "2f3108cb"}}
        "city": {type: string, x-editions: {cloud: "11a62c23", self-hosted: "11a62c23"}}
        "companyName": {type: string, x-editions: {cloud: "00ba7b91", self-hosted: "00ba7b91"}}
        "countryCode": {type: string, x-editions: {cloud: "e1caa35e", self-hosted: "e1caa35e"}}
        "countryName": {type: string, x-editions: {cloud: "d51194e0", self-hosted: "d51194e0"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "custom": {type: string, x-editions: {cloud: "494ca78f", self-hosted: "494ca78f"}}
        "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
        "externalUserId": {type: string, x-editions: {cloud: "34a9e468", self-hosted: "34a9e468"}}
        "facebook": {type: string, x-editions: {cloud: "3d59f754", self-hosted: "3d59f754"}}
        "firstName": {type: string, x-editions: {cloud: "1b836d86", self-hosted: "1b836d86"}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "gatewayPaymentType": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gender": {type: string, x-editions: {cloud: "de9feaea", self-hosted: "de9feaea"}}
        "id": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
        "isRisk": {type: integer, x-editions: {cloud: "b822599a", self-hosted: "b822599a"}}
        "isSpecial": {type: integer, x-editions: {cloud: "fbc105f4", self-hosted: "fbc105f4"}}
        "language": {type: string, x-editions: {cloud: "701feb7a", self-hosted: "701feb7a"}}
        "lastLoginAt": {type: integer, x-editions: {cloud: "80af3cc1", self-hosted: "80af3cc1"}}
        "lastName": {type: string, x-editions: {cloud: "5b87de02", self-hosted: "5b87de02"}}
        "linkedIn": {type: string, x-editions: {cloud: "84308bea", self-hosted: "84308bea"}}
        "merchantId": {type: integer, x-editions: {cloud: "b64b5097", self-hosted: "b64b5097"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "mobile": {type: string, x-editions: {cloud: "d524c1a0", self-hosted: "d524c1a0"}}
        "otherSocialInfo": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "paymentMethod": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "phone": {type: string, x-editions: {cloud: "45569da5", self-hosted: "45569da5"}}
        "profession": {type: string, x-editions: {self-hosted: "50e0d250"}}
        "recurringAmount": {type: integer, x-editions: {cloud: "43000b98", self-hosted: "43000b98"}}
        "registrationNumber": {type: string, x-editions: {cloud: "298354d2", self-hosted: "298354d2"}}
        "school": {type: string, x-editions: {cloud: "d64debd9", self-hosted: "d64debd9"}}
        "state": {type: string, x-editions: {cloud: "a3b50c47", self-hosted: "a3b50c47"}}
        "status": {type: integer, x-editions: {cloud: "021a45c0", self-hosted: "021a45c0"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "subscriptionName": {type: string, x-editions: {cloud: "9e750fc4", self-hosted: "9e750fc4"}}
        "subscriptionStatus": {type: integer, x-editions: {cloud: "b6f10e85", self-hosted: "b6f10e85"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "37a1c66d", self-hosted: "37a1c66d"}}
        "telegram": {type: string, x-editions: {cloud: "3f404629", self-hosted: "3f404629"}}
        "tikTok": {type: string, x-editions: {cloud: "f9ee132e", self-hosted: "f9ee132e"}}
        "timeZone": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "type": {type: integer, x-editions: {cloud: "66ed638d", self-hosted: "66ed638d"}}
        "userName": {type: string, x-editions: {cloud: "7935f403", self-hosted: "7935f403"}}
        "vATNumber": {type: string, x-editions: {cloud: "fc1b8794", self-hosted: "fc1b8794"}}
        "version": {type: integer, x-editions: {cloud: "5ca4f385", self-hosted: "5ca4f385"}}
        "weChat": {type: string, x-editions: {cloud: "2a82e52f", self-hosted: "2a82e52f"}}
        "whatsAPP": {type: string, x-editions: {cloud: "a962790b", self-hosted: "a962790b"}}
        "zipCode": {type: string, x-editions: {cloud: "0d582380", self-hosted: "0d582380"}}
    "unibee.api.bean.UserMetricChargeInvoiceItem":
      type: object
      required: ["metricId"]
      properties:
        "CurrentUsedValue": {type: integer, x-editions: {cloud: "98c99364", self-hosted: "98c99364"}}
        "chargePricing": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}], x-editions: {cloud: "", self-hosted: ""}}
        "description": {type: string, x-editions: {cloud: "526e0087", self-hosted: "526e0087"}}
        "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeLine"}]}, x-editions: {cloud: "3b26a542", self-hosted: "3b26a542"}}
        "maxEventId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
        "minEventId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
        "totalChargeAmount": {type: integer, x-editions: {cloud: "f6b1c683", self-hosted: "f6b1c683"}}
    "unibee.api.bean.UserMetricChargeInvoiceItemEntity":
      type: object
      properties:
        "meteredChargeStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem"}]}, x-editions: {cloud: "a6ea4e44", self-hosted: "a6ea4e44"}}
        "recurringChargeStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItem"}]}, x-editions: {cloud: "e9557ecd", self-hosted: "e9557ecd"}}
    "unibee.api.bean.ValidResult":
      type: object
      properties:
        "companyAddress": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "companyName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "underMaintenance": {type: boolean, x-editions: {cloud: ""}}
        "valid": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "validateMessage": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.VatCountryRate":
      type: object
      properties:
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "countryName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gateway": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "isEU": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "mamo": {type: string, x-editions: {cloud: "7a10dbdc", self-hosted: "7a10dbdc"}}
        "standardTaxPercentage": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "vatSupport": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.CreditAccountDetail":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "d8014bc8", self-hosted: "d8014bc8"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "currencyAmount": {type: integer, x-editions: {cloud: "6bfc7deb", self-hosted: "6bfc7deb"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "0672111f", self-hosted: "0672111f"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "totalDecrementAmount": {type: integer, x-editions: {cloud: "0cf85f6f", self-hosted: "0cf85f6f"}}
        "totalIncrementAmount": {type: integer, x-editions: {cloud: "acaf4293", self-hosted: "acaf4293"}}
        "type": {type: integer, x-editions: {cloud: "aa9fdb86", self-hosted: "aa9fdb86"}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.CreditNoteDetail":
      type: object
      properties:
        "bizType": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createFrom": {type: string, x-editions: {cloud: "13bfe8f7", self-hosted: "13bfe8f7"}}
        "createTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
        "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
        "discountAmount": {type: integer, x-editions: {cloud: "2462ad87", self-hosted: "2462ad87"}}
        "discountCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "finishTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceId": {type: string, x-editions: {cloud: "919c7dda", self-hosted: "919c7dda"}}
        "invoiceName": {type: string, x-editions: {cloud: "121d2550", self-hosted: "121d2550"}}
        "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoiceItemSimplify"}]}, x-editions: {cloud: "30d6830d", self-hosted: "30d6830d"}}
        "link": {type: string, x-editions: {cloud: "a6a32dbc", self-hosted: "a6a32dbc"}}
        "merchantId": {type: integer, x-editions: {cloud: "c5bd34b6", self-hosted: "c5bd34b6"}}
        "message": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
        "originAmount": {type: integer, x-editions: {cloud: "1b2ae019", self-hosted: "1b2ae019"}}
        "originalPaymentInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
        "paidTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "partialCreditPaidAmount": {type: integer, x-editions: {cloud: "c815347a", self-hosted: "c815347a"}}
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
        "periodEnd": {type: integer, x-editions: {cloud: "1eb4398a", self-hosted: "1eb4398a"}}
        "periodStart": {type: integer, x-editions: {cloud: "a925a8fd", self-hosted: "a925a8fd"}}
        "planSnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoicePlanSnapshot"}], x-editions: {cloud: "", self-hosted: ""}}
        "productName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "promoCreditDiscountAmount": {type: integer, x-editions: {cloud: "b10bf01b", self-hosted: "b10bf01b"}}
        "promoCreditTransaction": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}], x-editions: {cloud: "", self-hosted: ""}}
        "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: "", self-hosted: ""}}
        "refundId": {type: string, x-editions: {cloud: "ae473f7f", self-hosted: "ae473f7f"}}
        "status": {type: integer, x-editions: {cloud: "745539fe", self-hosted: "745539fe"}}
        "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionAmount": {type: integer, x-editions: {cloud: "8b805f8b", self-hosted: "8b805f8b"}}
        "subscriptionAmountExcludingTax": {type: integer, x-editions: {cloud: "a76f74a0", self-hosted: "a76f74a0"}}
        "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
        "taxAmount": {type: integer, x-editions: {cloud: "ad71f871", self-hosted: "ad71f871"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "15d6cb3c", self-hosted: "15d6cb3c"}}
        "totalAmount": {type: integer, x-editions: {cloud: "e622ca14", self-hosted: "e622ca14"}}
        "totalAmountExcludingTax": {type: integer, x-editions: {cloud: "b34bdb1d", self-hosted: "b34bdb1d"}}
        "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
        "userSnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.CreditTransactionDetail":
      type: object
      properties:
        "accountType": {type: integer, x-editions: {cloud: "a1daf43a", self-hosted: "a1daf43a"}}
        "adminMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMember"}], x-editions: {cloud: "", self-hosted: ""}}
        "bizId": {type: string, x-editions: {cloud: "f521c800", self-hosted: "f521c800"}}
        "by": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "creditAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "creditAmountAfter": {type: integer, x-editions: {cloud: "aa7826a1", self-hosted: "aa7826a1"}}
        "creditAmountBefore": {type: integer, x-editions: {cloud: "7416cec1", self-hosted: "7416cec1"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "deltaAmount": {type: integer, x-editions: {cloud: "31d5ecbe", self-hosted: "31d5ecbe"}}
        "deltaCurrencyAmount": {type: integer, x-editions: {cloud: "cf36fb29", self-hosted: "cf36fb29"}}
        "description": {type: string, x-editions: {cloud: "9496cc42", self-hosted: "9496cc42"}}
        "exchangeRate": {type: integer, x-editions: {cloud: "e5f0f786", self-hosted: "e5f0f786"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "invoiceId": {type: string, x-editions: {cloud: "16a54288", self-hosted: "16a54288"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "name": {type: string, x-editions: {cloud: "e8b4d7dc", self-hosted: "e8b4d7dc"}}
        "transactionId": {type: string, x-editions: {cloud: "0ebc3209", self-hosted: "0ebc3209"}}
        "transactionType": {type: integer, x-editions: {cloud: "e82ae20a", self-hosted: "e82ae20a"}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.Gateway":
      type: object
      properties:
        "IsSetupFinished": {type: boolean, x-editions: {cloud: "51bb908f", self-hosted: "51bb908f"}}
        "archive": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "autoChargeEnabled": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "bank": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayBank"}], x-editions: {cloud: "", self-hosted: ""}}
        "companyIssuer": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCompanyIssuer"}], x-editions: {cloud: "", self-hosted: ""}}
        "countryConfig": {type: object, additionalProperties: {type: boolean}, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "3f3be2c1", self-hosted: "3f3be2c1"}}
        "currencyExchange": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.GatewayCurrencyExchange"}]}, x-editions: {cloud: "6eaa54aa", self-hosted: "6eaa54aa"}}
        "currencyExchangeEnabled": {type: boolean, x-editions: {cloud: "d7bed4fa", self-hosted: "d7bed4fa"}}
        "defaultGatewayPaymentType": {allOf: [{$ref: "#/components/schemas/unibee.internal.interface.GatewayPaymentType"}], x-editions: {cloud: ""}}
        "description": {type: string, x-editions: {cloud: "9a36ab55", self-hosted: "9a36ab55"}}
        "displayName": {type: string, x-editions: {cloud: "731686fb", self-hosted: "731686fb"}}
        "gatewayIcons": {type: array, items: {type: string}, x-editions: {cloud: "731686fb", self-hosted: "731686fb"}}
        "gatewayId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayKey": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayLogo": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayName": {type: string, x-editions: {cloud: "d570221d", self-hosted: "d570221d"}}
        "gatewayPaymentTypes": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.internal.interface.GatewayPaymentType"}]}, x-editions: {cloud: "1e4ca173", self-hosted: "1e4ca173"}}
        "gatewaySecret": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gatewayType": {type: integer, x-editions: {cloud: "399e35dd", self-hosted: "d3fa2431"}}
        "gatewayWebhookIntegrationLink": {type: string, x-editions: {cloud: "95cf8da0", self-hosted: "95cf8da0"}}
        "gatewayWebsiteLink": {type: string, x-editions: {cloud: "2cc8996e", self-hosted: "2cc8996e"}}
        "isDefault": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "minimumAmount": {type: integer, x-editions: {cloud: "d0efe8e7", self-hosted: "d0efe8e7"}}
        "name": {type: string, x-editions: {cloud: "7115983d", self-hosted: "7115983d"}}
        "privateSecretName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "publicKeyName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "setupGatewayPaymentTypes": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.internal.interface.GatewayPaymentType"}]}, x-editions: {cloud: "9849715f", self-hosted: "9849715f"}}
        "sort": {type: integer, x-editions: {cloud: "946dd713", self-hosted: "946dd713"}}
        "subGateway": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "subGatewayName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "webhookEndpointUrl": {type: string, x-editions: {cloud: "964e0ecb", self-hosted: "964e0ecb"}}
        "webhookSecret": {type: string, x-editions: {cloud: "d5889266", self-hosted: "d5889266"}}
    "unibee.api.bean.detail.GatewayBank":
      type: object
      required: ["accountHolder", "address"]
      properties:
        "ABARoutingNumber": {type: string, x-editions: {cloud: "def52b0e", self-hosted: "def52b0e"}}
        "CNAPS": {type: string, x-editions: {cloud: "9f8a7fea", self-hosted: "9f8a7fea"}}
        "Remarks": {type: string, x-editions: {cloud: "8770fe79", self-hosted: "8770fe79"}}
        "accountHolder": {type: string, x-editions: {cloud: "3e8d784c", self-hosted: "3e8d784c"}}
        "accountNumber": {type: string, x-editions: {cloud: "83ef5b1c", self-hosted: "83ef5b1c"}}
        "address": {type: string, x-editions: {cloud: "89571927", self-hosted: "89571927"}}
        "bankName": {type: string, x-editions: {cloud: "a1040bdd", self-hosted: "a1040bdd"}}
        "bic": {type: string, x-editions: {cloud: "6a4c429d", self-hosted: "6a4c429d"}}
        "bsbCode": {type: string, x-editions: {cloud: "948180f5", self-hosted: "948180f5"}}
        "iban": {type: string, x-editions: {cloud: "61c51ac1", self-hosted: "61c51ac1"}}
        "swiftCode": {type: string, x-editions: {cloud: "19a2ce8f", self-hosted: "19a2ce8f"}}
    "unibee.api.bean.detail.GatewayCompanyIssuer":
      type: object
      properties:
        "issueAddress": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "issueCompanyName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "issueLogo": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "issueRegNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "issueVatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.GatewayCurrencyExchange":
      type: object
      properties:
        "exchange_rate": {type: number, x-editions: {cloud: "6913f2ac", self-hosted: "6913f2ac"}}
        "from_currency": {type: string, x-editions: {cloud: "4eea5956", self-hosted: "4eea5956"}}
        "to_currency": {type: string, x-editions: {cloud: "606c8337", self-hosted: "606c8337"}}
    "unibee.api.bean.detail.GatewaySort":
      type: object
      properties:
        "gatewayId": {type: integer, x-editions: {cloud: "c53b3520", self-hosted: "c53b3520"}}
        "gatewayName": {type: string, x-editions: {cloud: "30d7480c", self-hosted: "30d7480c"}}
        "sort": {type: integer, x-editions: {cloud: "282d4ced", self-hosted: "282d4ced"}}
    "unibee.api.bean.detail.InvoiceDetail":
      type: object
      properties:
        "PaymentMethodId": {type: string, x-editions: {cloud: ""}}
        "autoCharge": {type: boolean, x-editions: {cloud: "171f8503", self-hosted: ""}}
        "billingCycleAnchor": {type: integer, x-editions: {cloud: "77ec6417", self-hosted: "77ec6417"}}
        "bizType": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "countryCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "createFrom": {type: string, x-editions: {cloud: "13bfe8f7", self-hosted: "13bfe8f7"}}
        "createTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "cryptoAmount": {type: integer, x-editions: {cloud: "87f96c19", self-hosted: "87f96c19"}}
        "cryptoCurrency": {type: string, x-editions: {cloud: "da3e35a4", self-hosted: "da3e35a4"}}
        "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
        "dayUtilDue": {type: integer, x-editions: {cloud: "e2a5187a", self-hosted: "e2a5187a"}}
        "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
        "discountAmount": {type: integer, x-editions: {cloud: "2462ad87", self-hosted: "2462ad87"}}
        "discountCode": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "finishTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "gatewayInvoicePdf": {type: string, x-editions: {cloud: "7c1988e4", self-hosted: "7c1988e4"}}
        "gatewayPaymentId": {type: string, x-editions: {cloud: "acab2982", self-hosted: "acab2982"}}
        "gatewayPaymentType": {type: string, x-editions: {cloud: "b9cf3edb", self-hosted: "b9cf3edb"}}
        "gatewayStatus": {type: string, x-editions: {cloud: "216c3622", self-hosted: "216c3622"}}
        "gatewayUserId": {type: string, x-editions: {cloud: "8541559e", self-hosted: "8541559e"}}
        "gmtCreate": {type: string, x-editions: {cloud: "73f8122c", self-hosted: "73f8122c"}}
        "gmtModify": {type: string, x-editions: {cloud: "ed8ae812", self-hosted: "ed8ae812"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceId": {type: string, x-editions: {cloud: "919c7dda", self-hosted: "919c7dda"}}
        "invoiceName": {type: string, x-editions: {cloud: "121d2550", self-hosted: "121d2550"}}
        "isDeleted": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoiceItemSimplify"}]}, x-editions: {cloud: "30d6830d", self-hosted: "30d6830d"}}
        "link": {type: string, x-editions: {cloud: "a6a32dbc", self-hosted: "a6a32dbc"}}
        "merchant": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Merchant"}], x-editions: {cloud: "", self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "c5bd34b6", self-hosted: "c5bd34b6"}}
        "message": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "6106cf6b", self-hosted: "6106cf6b"}}
        "originAmount": {type: integer, x-editions: {cloud: "1b2ae019", self-hosted: "1b2ae019"}}
        "originalPaymentInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
        "paidTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "partialCreditPaidAmount": {type: integer, x-editions: {cloud: "c815347a", self-hosted: "c815347a"}}
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
        "paymentType": {type: string, x-editions: {cloud: ""}}
        "periodEnd": {type: integer, x-editions: {cloud: "1eb4398a", self-hosted: "1eb4398a"}}
        "periodStart": {type: integer, x-editions: {cloud: "a925a8fd", self-hosted: "a925a8fd"}}
        "planSnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.InvoicePlanSnapshot"}], x-editions: {cloud: "", self-hosted: ""}}
        "productName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "promoCreditDiscountAmount": {type: integer, x-editions: {cloud: "b10bf01b", self-hosted: "b10bf01b"}}
        "promoCreditTransaction": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditTransaction"}], x-editions: {cloud: "", self-hosted: ""}}
        "prorationDate": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: "", self-hosted: ""}}
        "refundId": {type: string, x-editions: {cloud: "ae473f7f", self-hosted: "ae473f7f"}}
        "sendEmail": {type: string, x-editions: {cloud: "6eb852de", self-hosted: "6eb852de"}}
        "sendNote": {type: string, x-editions: {cloud: "d67c54af", self-hosted: "d67c54af"}}
        "sendPdf": {type: string, x-editions: {cloud: "b23c6f66", self-hosted: "b23c6f66"}}
        "sendStatus": {type: integer, x-editions: {cloud: "5550bebb", self-hosted: "5550bebb"}}
        "status": {type: integer, x-editions: {cloud: "745539fe", self-hosted: "745539fe"}}
        "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionAmount": {type: integer, x-editions: {cloud: "8b805f8b", self-hosted: "8b805f8b"}}
        "subscriptionAmountExcludingTax": {type: integer, x-editions: {cloud: "a76f74a0", self-hosted: "a76f74a0"}}
        "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
        "subscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "taxAmount": {type: integer, x-editions: {cloud: "ad71f871", self-hosted: "ad71f871"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "15d6cb3c", self-hosted: "15d6cb3c"}}
        "totalAmount": {type: integer, x-editions: {cloud: "e622ca14", self-hosted: "e622ca14"}}
        "totalAmountExcludingTax": {type: integer, x-editions: {cloud: "b34bdb1d", self-hosted: "b34bdb1d"}}
        "trialEnd": {type: integer, x-editions: {cloud: "fb87678a", self-hosted: "fb87678a"}}
        "uniqueId": {type: string, x-editions: {cloud: "07c3dbbe", self-hosted: "07c3dbbe"}}
        "userAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
        "userMetricChargeForInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserMetricChargeInvoiceItemEntity"}], x-editions: {cloud: "", self-hosted: ""}}
        "userSnapshot": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "vatNumber": {type: string, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.MerchantDiscountCodeDetail":
      type: object
      properties:
        "advance": {type: boolean, x-editions: {cloud: "b2ba6ed5", self-hosted: "b2ba6ed5"}}
        "billingType": {type: integer, x-editions: {cloud: "d14db8d9", self-hosted: "d14db8d9"}}
        "code": {type: string, x-editions: {cloud: "5694d08a", self-hosted: "5694d08a"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "d2797849", self-hosted: "d2797849"}}
        "cycleLimit": {type: integer, x-editions: {cloud: "05c03603", self-hosted: "05c03603"}}
        "discountAmount": {type: integer, x-editions: {cloud: "e76a6ebd", self-hosted: "e76a6ebd"}}
        "discountPercentage": {type: integer, x-editions: {cloud: "fdaa2959", self-hosted: "fdaa2959"}}
        "discountType": {type: integer, x-editions: {cloud: "8759d45a", self-hosted: "8759d45a"}}
        "endTime": {type: integer, x-editions: {cloud: "652b2443", self-hosted: "652b2443"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "isDeleted": {type: integer, x-editions: {cloud: "9b20f347", self-hosted: "9b20f347"}}
        "liveQuantity": {type: integer, x-editions: {cloud: "1addbc8c", self-hosted: "1addbc8c"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "82a3537f", self-hosted: "82a3537f"}}
        "planApplyGroup": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.GroupPlanSelector"}], x-editions: {cloud: "", self-hosted: ""}}
        "planApplyType": {type: integer, x-editions: {cloud: "c6f09def", self-hosted: "c6f09def"}}
        "planIds": {type: array, items: {type: integer}, x-editions: {cloud: "c8f36cf7", self-hosted: "c8f36cf7"}}
        "plans": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}]}, x-editions: {cloud: "14f2204c", self-hosted: "14f2204c"}}
        "quantity": {type: integer, x-editions: {cloud: "229665ff", self-hosted: "229665ff"}}
        "quantityUsed": {type: integer, x-editions: {cloud: "98b1b132", self-hosted: "98b1b132"}}
        "startTime": {type: integer, x-editions: {cloud: "388bf8a3", self-hosted: "388bf8a3"}}
        "status": {type: integer, x-editions: {cloud: "ef083547", self-hosted: "ef083547"}}
        "upgradeLongerOnly": {type: boolean, x-editions: {cloud: "f0a9a5ea", self-hosted: "f0a9a5ea"}}
        "upgradeOnly": {type: boolean, x-editions: {cloud: "e0a9f2c0", self-hosted: "e0a9f2c0"}}
        "userLimit": {type: integer, x-editions: {cloud: "01e86e05", self-hosted: "01e86e05"}}
        "userScope": {type: integer, x-editions: {cloud: "854ea1c4", self-hosted: "854ea1c4"}}
    "unibee.api.bean.detail.MerchantEmailHistoryDetail":
      type: object
      properties:
        "attachFile": {type: string, x-editions: {cloud: "bb99a980", self-hosted: "bb99a980"}}
        "content": {type: string, x-editions: {cloud: "a4745261", self-hosted: "a4745261"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "email": {type: string, x-editions: {cloud: "f2488fd4", self-hosted: "f2488fd4"}}
        "gatewayName": {type: string, x-editions: {cloud: ""}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "response": {type: string, x-editions: {cloud: "6235807c", self-hosted: "6235807c"}}
        "status": {type: integer, x-editions: {cloud: "0899e92b", self-hosted: "0899e92b"}}
        "title": {type: string, x-editions: {cloud: "6ff19978", self-hosted: "6ff19978"}}
    "unibee.api.bean.detail.MerchantEmailHistoryStatistics":
      type: object
      properties:
        "totalFail": {type: integer, x-editions: {cloud: "80ab8e14", self-hosted: "80ab8e14"}}
        "totalSend": {type: integer, x-editions: {cloud: "4ebe866d", self-hosted: "4ebe866d"}}
        "totalSuccess": {type: integer, x-editions: {cloud: "3e9b0724", self-hosted: "3e9b0724"}}
    "unibee.api.bean.detail.MerchantMemberDetail":
      type: object
      properties:
        "MemberGroupPermission": {type: object, additionalProperties: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRolePermission"}]}, x-editions: {cloud: "29cecef0", self-hosted: "29cecef0"}}
        "MemberRoles": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantRole"}]}, x-editions: {cloud: "82533648", self-hosted: "82533648"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currentDeviceIdentity": {type: string, x-editions: {cloud: "9fbbdedb", self-hosted: "9fbbdedb"}}
        "deviceList": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMemberDevice"}]}, x-editions: {cloud: "80033c2a", self-hosted: "80033c2a"}}
        "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
        "firstName": {type: string, x-editions: {cloud: "1b836d86", self-hosted: "1b836d86"}}
        "id": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
        "isBlankPasswd": {type: boolean, x-editions: {cloud: "7fe8f4a8", self-hosted: "7fe8f4a8"}}
        "isOwner": {type: boolean, x-editions: {cloud: "586c2345", self-hosted: "586c2345"}}
        "lastName": {type: string, x-editions: {cloud: "5b87de02", self-hosted: "5b87de02"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "mobile": {type: string, x-editions: {cloud: "d524c1a0", self-hosted: "d524c1a0"}}
        "oauthAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Oauth"}]}, x-editions: {cloud: "2843860a", self-hosted: "2843860a"}}
        "status": {type: integer, x-editions: {cloud: "021a45c0", self-hosted: "021a45c0"}}
        "totpType": {type: integer, x-editions: {cloud: "489d6ad3", self-hosted: "489d6ad3"}}
    "unibee.api.bean.detail.MerchantMetricEventDetail":
      type: object
      properties:
        "aggregationPropertyData": {type: string, x-editions: {cloud: "abb768c1", self-hosted: "abb768c1"}}
        "aggregationPropertyInt": {type: integer, x-editions: {cloud: "112fd96e", self-hosted: "112fd96e"}}
        "aggregationPropertyString": {type: string, x-editions: {cloud: "87e0ccd3", self-hosted: "87e0ccd3"}}
        "chargeInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
        "chargeInvoiceId": {type: string, x-editions: {cloud: "3e8bdcf1", self-hosted: "3e8bdcf1"}}
        "chargeStatus": {type: integer, x-editions: {cloud: "0a8e31f4", self-hosted: "0a8e31f4"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "eventCharge": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.EventMetricCharge"}], x-editions: {cloud: "", self-hosted: ""}}
        "externalEventId": {type: string, x-editions: {cloud: "93fb74a1", self-hosted: "93fb74a1"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
        "metricId": {type: integer, x-editions: {cloud: "6b1c66aa", self-hosted: "6b1c66aa"}}
        "metricLimit": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionIds": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "subscriptionPeriodEnd": {type: integer, x-editions: {cloud: "ed361b0e", self-hosted: "ed361b0e"}}
        "subscriptionPeriodStart": {type: integer, x-editions: {cloud: "8f0aa539", self-hosted: "8f0aa539"}}
        "used": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.detail.MerchantMetricPlanChargeDetail":
      type: object
      required: ["metricId"]
      properties:
        "chargeType": {type: integer, x-editions: {cloud: "c2b5b5f1", self-hosted: "c2b5b5f1"}}
        "graduatedAmounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep"}]}, x-editions: {cloud: "2feed2a3", self-hosted: "2feed2a3"}}
        "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
        "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
        "standardAmount": {type: integer, x-editions: {cloud: "0bc1ce7b", self-hosted: "0bc1ce7b"}}
        "standardStartValue": {type: integer, x-editions: {cloud: "dab00aee", self-hosted: "dab00aee"}}
    "unibee.api.bean.detail.MerchantMetricPlanLimitDetail":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "gmtModify": {type: integer, x-editions: {cloud: "284bfe33", self-hosted: "284bfe33"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
        "metricId": {type: integer, x-editions: {cloud: "96c74634", self-hosted: "96c74634"}}
        "metricLimit": {type: integer, x-editions: {cloud: "04a4b4ed", self-hosted: "04a4b4ed"}}
        "planId": {type: integer, x-editions: {cloud: "a427196b", self-hosted: "a427196b"}}
        "quantity": {type: integer, x-editions: {cloud: "2eace061"}}
    "unibee.api.bean.detail.MerchantOperationLogDetail":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "1f614d38", self-hosted: "1f614d38"}}
        "discountCode": {type: string, x-editions: {cloud: "7717d740", self-hosted: "7717d740"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "member": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "memberId": {type: integer, x-editions: {cloud: "f23fae5b", self-hosted: "f23fae5b"}}
        "merchantId": {type: integer, x-editions: {cloud: "3aa6f465", self-hosted: "3aa6f465"}}
        "optAccount": {type: string, x-editions: {cloud: "0c1d5460", self-hosted: "0c1d5460"}}
        "optAccountId": {type: string, x-editions: {cloud: "fd473345", self-hosted: "fd473345"}}
        "optAccountType": {type: integer, x-editions: {cloud: "9893e8b2", self-hosted: "9893e8b2"}}
        "optContent": {type: string, x-editions: {cloud: "7d27f9e8", self-hosted: "7d27f9e8"}}
        "optTarget": {type: string, x-editions: {cloud: "b68bf4b2", self-hosted: "b68bf4b2"}}
        "planId": {type: integer, x-editions: {cloud: "ef93d40d", self-hosted: "ef93d40d"}}
        "subscriptionId": {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.detail.MerchantUserDiscountCodeDetail":
      type: object
      properties:
        "applyAmount": {type: integer, x-editions: {cloud: "5d5e5156", self-hosted: "5d5e5156"}}
        "code": {type: string, x-editions: {cloud: "5694d08a", self-hosted: "5694d08a"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "id": {type: integer, x-editions: {cloud: "3843971d", self-hosted: "3843971d"}}
        "invoiceId": {type: string, x-editions: {cloud: "16a54288", self-hosted: "16a54288"}}
        "merchantId": {type: integer, x-editions: {cloud: "a747d596", self-hosted: "a747d596"}}
        "paymentId": {type: string, x-editions: {cloud: "c997de61", self-hosted: "c997de61"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "recurring": {type: integer, x-editions: {cloud: "cc67282c", self-hosted: "cc67282c"}}
        "status": {type: integer, x-editions: {cloud: "4b705706", self-hosted: "4b705706"}}
        "subscriptionId": {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.MetricLimitQuotaDetail":
      type: object
      properties:
        "adjustmentTime": {type: integer, x-editions: {cloud: "87eebdd2"}}
        "id": {type: integer, x-editions: {cloud: ""}}
        "merchantMemberEmail": {type: string, x-editions: {cloud: "fc02efd9"}}
        "merchantMemberId": {type: integer, x-editions: {cloud: "471886c5"}}
        "previousPeriodLimit": {type: integer, x-editions: {cloud: "5075c270"}}
        "previousPeriodUsed": {type: integer, x-editions: {cloud: "03444147"}}
        "quotaAmount": {type: integer, x-editions: {cloud: "55d3490c"}}
        "quotaType": {type: string, x-editions: {cloud: "4fa3d45f"}}
        "reason": {type: string, x-editions: {cloud: "0bcdaadb"}}
    "unibee.api.bean.detail.PaymentDetail":
      type: object
      properties:
        "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
        "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.InvoiceDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.PaymentTimelineDetail":
      type: object
      properties:
        "autoCharge": {type: boolean, x-editions: {cloud: "9d526ca7", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "externalTransactionId": {type: string, x-editions: {cloud: "e2362bf3", self-hosted: "e2362bf3"}}
        "failureReason": {type: string, x-editions: {cloud: "0633be16"}}
        "fullRefund": {type: integer, x-editions: {cloud: "73d02853", self-hosted: "73d02853"}}
        "gatewayId": {type: integer, x-editions: {cloud: "11189450", self-hosted: "11189450"}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "paymentId": {type: string, x-editions: {cloud: "0d64aa56", self-hosted: "0d64aa56"}}
        "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: "", self-hosted: ""}}
        "refundId": {type: string, x-editions: {cloud: "bdf54634", self-hosted: "bdf54634"}}
        "status": {type: integer, x-editions: {cloud: "7e7d4045", self-hosted: "7e7d4045"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "timelineType": {type: integer, x-editions: {cloud: "25bdbfbd", self-hosted: "25bdbfbd"}}
        "totalAmount": {type: integer, x-editions: {cloud: "28201466", self-hosted: "28201466"}}
        "transactionId": {type: string, x-editions: {cloud: "6bae4d73", self-hosted: "6bae4d73"}}
        "userId": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
    "unibee.api.bean.detail.PlanDetail":
      type: object
      properties:
        "addonIds": {type: array, items: {type: integer}, x-editions: {cloud: "5947d376", self-hosted: "5947d376"}}
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}]}, x-editions: {cloud: "af3185c7", self-hosted: "af3185c7"}}
        "checkAddressViaGateway": {type: boolean, x-editions: {cloud: ""}}
        "globalUSVATActive": {type: boolean, x-editions: {cloud: ""}}
        "metricMeteredCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanChargeDetail"}]}, x-editions: {cloud: "a3a85a50", self-hosted: "a3a85a50"}}
        "metricPlanLimits": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail"}]}, x-editions: {cloud: "f16896ba", self-hosted: "f16896ba"}}
        "metricRecurringCharge": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanChargeDetail"}]}, x-editions: {cloud: "b77b23e1", self-hosted: "b77b23e1"}}
        "onetimeAddonIds": {type: array, items: {type: integer}, x-editions: {cloud: "995a7f78", self-hosted: "995a7f78"}}
        "onetimeAddons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}]}, x-editions: {cloud: "774498bb", self-hosted: "774498bb"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
        "sellOnUSOnly": {type: boolean, x-editions: {cloud: "62e76fa1"}}
    "unibee.api.bean.detail.PlanMetricLimitDetail":
      type: object
      properties:
        "MerchantId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "MetricId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "PlanLimits": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMetricPlanLimitDetail"}]}, x-editions: {cloud: "", self-hosted: ""}}
        "TotalLimit": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "UserId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "aggregationProperty": {type: string, x-editions: {cloud: "6728e4a0", self-hosted: "6728e4a0"}}
        "aggregationType": {type: integer, x-editions: {cloud: "4f7e85a2", self-hosted: "4f7e85a2"}}
        "code": {type: string, x-editions: {cloud: "5694d08a", self-hosted: "5694d08a"}}
        "metricName": {type: string, x-editions: {cloud: "516377d0", self-hosted: "516377d0"}}
        "quotaAdjustments": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MetricLimitQuotaDetail"}]}, x-editions: {cloud: "a44c33c2"}}
        "type": {type: integer, x-editions: {cloud: "281ee513", self-hosted: "f9e7befd"}}
    "unibee.api.bean.detail.RefundDetail":
      type: object
      properties:
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "refund": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Refund"}], x-editions: {cloud: "", self-hosted: ""}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.SubscriptionDetail":
      type: object
      properties:
        "addonParams": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonParam"}]}, x-editions: {cloud: "67dc63b6", self-hosted: "67dc63b6"}}
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "25bd3377", self-hosted: "25bd3377"}}
        "dayLeft": {type: integer, x-editions: {cloud: "ab182737", self-hosted: "ab182737"}}
        "discount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantDiscountCode"}], x-editions: {cloud: "", self-hosted: ""}}
        "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
        "latestInvoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
        "note": {type: string, x-editions: {cloud: "edb46562", self-hosted: "edb46562"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "previousStatus": {type: integer, x-editions: {cloud: "9b157795"}}
        "source": {type: string, x-editions: {cloud: "0e570ca6", self-hosted: "0e570ca6"}}
        "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
        "unfinishedSubscriptionPendingUpdate": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.SubscriptionPendingUpdateDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.SubscriptionOnetimeAddonDetail":
      type: object
      properties:
        "addon": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "addonId": {type: integer, x-editions: {cloud: "2b6d1b50", self-hosted: "2b6d1b50"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "id": {type: integer, x-editions: {cloud: "a5614527", self-hosted: "a5614527"}}
        "invoice": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Invoice"}], x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "9eddf573", self-hosted: "9eddf573"}}
        "payment": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Payment"}], x-editions: {cloud: "", self-hosted: ""}}
        "periodEnd": {type: integer, x-editions: {cloud: "9842e019"}}
        "periodStart": {type: integer, x-editions: {cloud: "c07e31ea"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "status": {type: integer, x-editions: {cloud: "f03a9efb", self-hosted: "f03a9efb"}}
        "subscriptionId": {type: string, x-editions: {cloud: "56c8a8bf", self-hosted: "56c8a8bf"}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.SubscriptionPendingUpdateDetail":
      type: object
      properties:
        "addonData": {type: string, x-editions: {cloud: "9eb176fc", self-hosted: "9eb176fc"}}
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "af3185c7", self-hosted: "af3185c7"}}
        "amount": {type: integer, x-editions: {cloud: "4210170e", self-hosted: "4210170e"}}
        "currency": {type: string, x-editions: {cloud: "3ac1a9ec", self-hosted: "3ac1a9ec"}}
        "effectImmediate": {type: integer, x-editions: {cloud: "b7970f68", self-hosted: "b7970f68"}}
        "effectTime": {type: integer, x-editions: {cloud: "30d91c3d", self-hosted: "30d91c3d"}}
        "gatewayId": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "gmtCreate": {type: string, x-editions: {cloud: "73f8122c", self-hosted: "73f8122c"}}
        "gmtModify": {type: string, x-editions: {cloud: "ed8ae812", self-hosted: "ed8ae812"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "link": {type: string, x-editions: {cloud: "a6a32dbc", self-hosted: "a6a32dbc"}}
        "merchantId": {type: integer, x-editions: {cloud: "c5bd34b6", self-hosted: "c5bd34b6"}}
        "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "70d9a630"}}
        "note": {type: string, x-editions: {cloud: "ceb7b78c", self-hosted: "ceb7b78c"}}
        "paid": {type: integer, x-editions: {cloud: "fb81b961", self-hosted: "fb81b961"}}
        "pendingUpdateId": {type: string, x-editions: {cloud: "45d73d32", self-hosted: "45d73d32"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "planId": {type: integer, x-editions: {cloud: "640f2fbd", self-hosted: "640f2fbd"}}
        "prorationAmount": {type: integer, x-editions: {cloud: "600cf771", self-hosted: "600cf771"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "status": {type: integer, x-editions: {cloud: "2f382530", self-hosted: "2f382530"}}
        "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
        "updateAddonData": {type: string, x-editions: {cloud: "9c66b5bc", self-hosted: "9c66b5bc"}}
        "updateAddons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "753df4d3", self-hosted: "753df4d3"}}
        "updateAmount": {type: integer, x-editions: {cloud: "e537a4f8", self-hosted: "e537a4f8"}}
        "updateCurrency": {type: string, x-editions: {cloud: "f7e7a77e", self-hosted: "f7e7a77e"}}
        "updatePlan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "updatePlanId": {type: integer, x-editions: {cloud: "248391e7", self-hosted: "248391e7"}}
        "updateQuantity": {type: integer, x-editions: {cloud: "e017a9a5", self-hosted: "e017a9a5"}}
        "userId": {type: integer, x-editions: {cloud: "ad26364e", self-hosted: "ad26364e"}}
    "unibee.api.bean.detail.SubscriptionTimeLineDetail":
      type: object
      properties:
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "25bd3377", self-hosted: "25bd3377"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "currency": {type: string, x-editions: {cloud: "466e5b9c", self-hosted: "466e5b9c"}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "invoiceId": {type: string, x-editions: {cloud: "729e29ae", self-hosted: "729e29ae"}}
        "merchantId": {type: integer, x-editions: {cloud: "618ca3f6", self-hosted: "618ca3f6"}}
        "paymentId": {type: string, x-editions: {cloud: "44c755eb", self-hosted: "44c755eb"}}
        "periodEnd": {type: integer, x-editions: {cloud: "1eb4398a", self-hosted: "1eb4398a"}}
        "periodEndTime": {type: string, x-editions: {cloud: "2719bc4b", self-hosted: "2719bc4b"}}
        "periodStart": {type: integer, x-editions: {cloud: "a925a8fd", self-hosted: "a925a8fd"}}
        "periodStartTime": {type: string, x-editions: {cloud: "be97698d", self-hosted: "be97698d"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "planId": {type: integer, x-editions: {cloud: "640f2fbd", self-hosted: "640f2fbd"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d", self-hosted: "1a7b308d"}}
        "status": {type: integer, x-editions: {cloud: "57d9ca10", self-hosted: "57d9ca10"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "uniqueId": {type: string, x-editions: {cloud: "9675bb49", self-hosted: "9675bb49"}}
        "userId": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
    "unibee.api.bean.detail.UserAccountDetail":
      type: object
      properties:
        "address": {type: string, x-editions: {cloud: "d80c9bf9", self-hosted: "d80c9bf9"}}
        "avatarUrl": {type: string, x-editions: {cloud: "17910439", self-hosted: "17910439"}}
        "billingType": {type: integer, x-editions: {cloud: "6fde6401", self-hosted: "6fde6401"}}
        "birthday": {type: string, x-editions: {cloud: "2f3108cb", self-hosted: "2f3108cb"}}
        "city": {type: string, x-editions: {cloud: "11a62c23", self-hosted: "11a62c23"}}
        "companyName": {type: string, x-editions: {cloud: "00ba7b91", self-hosted: "00ba7b91"}}
        "countryCode": {type: string, x-editions: {cloud: "e1caa35e", self-hosted: "e1caa35e"}}
        "countryName": {type: string, x-editions: {cloud: "d51194e0", self-hosted: "d51194e0"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c", self-hosted: "c386118c"}}
        "creditAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}]}, x-editions: {cloud: "3303239e", self-hosted: "3303239e"}}
        "custom": {type: string, x-editions: {cloud: "6cdfd271", self-hosted: "6cdfd271"}}
        "email": {type: string, x-editions: {cloud: "82244417", self-hosted: "82244417"}}
        "externalUserId": {type: string, x-editions: {cloud: "34a9e468", self-hosted: "34a9e468"}}
        "facebook": {type: string, x-editions: {cloud: "3d59f754", self-hosted: "3d59f754"}}
        "firstName": {type: string, x-editions: {cloud: "1b836d86", self-hosted: "1b836d86"}}
        "gateway": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.Gateway"}], x-editions: {cloud: "", self-hosted: ""}}
        "gatewayId": {type: integer, x-editions: {cloud: "ef8fbb6d", self-hosted: "ef8fbb6d"}}
        "gatewayPaymentType": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gender": {type: string, x-editions: {cloud: "de9feaea", self-hosted: "de9feaea"}}
        "id": {type: integer, x-editions: {cloud: "6ccb2121", self-hosted: "6ccb2121"}}
        "isRisk": {type: integer, x-editions: {cloud: "b822599a", self-hosted: "b822599a"}}
        "isSpecial": {type: integer, x-editions: {cloud: "fbc105f4", self-hosted: "fbc105f4"}}
        "language": {type: string, x-editions: {cloud: "701feb7a", self-hosted: "701feb7a"}}
        "lastLoginAt": {type: integer, x-editions: {cloud: "80af3cc1", self-hosted: "80af3cc1"}}
        "lastName": {type: string, x-editions: {cloud: "5b87de02", self-hosted: "5b87de02"}}
        "linkedIn": {type: string, x-editions: {cloud: "84308bea", self-hosted: "84308bea"}}
        "merchantId": {type: integer, x-editions: {cloud: "b64b5097", self-hosted: "b64b5097"}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "mobile": {type: string, x-editions: {cloud: "d524c1a0", self-hosted: "d524c1a0"}}
        "otherSocialInfo": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "paymentMethod": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "phone": {type: string, x-editions: {cloud: "45569da5", self-hosted: "45569da5"}}
        "planId": {type: integer, x-editions: {cloud: "640f2fbd", self-hosted: "640f2fbd"}}
        "profession": {type: string, x-editions: {self-hosted: "50e0d250"}}
        "promoCreditAccounts": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.CreditAccount"}]}, x-editions: {cloud: "6a0a5d43", self-hosted: "6a0a5d43"}}
        "recurringAmount": {type: integer, x-editions: {cloud: "43000b98", self-hosted: "43000b98"}}
        "registrationNumber": {type: string, x-editions: {cloud: "298354d2", self-hosted: "298354d2"}}
        "school": {type: string, x-editions: {cloud: "d64debd9", self-hosted: "d64debd9"}}
        "state": {type: string, x-editions: {cloud: "4ba69735"}}
        "status": {type: integer, x-editions: {cloud: "021a45c0", self-hosted: "021a45c0"}}
        "subscriptionId": {type: string, x-editions: {cloud: "e6e0fca4", self-hosted: "e6e0fca4"}}
        "subscriptionName": {type: string, x-editions: {cloud: "9e750fc4", self-hosted: "9e750fc4"}}
        "subscriptionStatus": {type: integer, x-editions: {cloud: "b6f10e85", self-hosted: "b6f10e85"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "37a1c66d", self-hosted: "37a1c66d"}}
        "telegram": {type: string, x-editions: {cloud: "3f404629", self-hosted: "3f404629"}}
        "tikTok": {type: string, x-editions: {cloud: "f9ee132e", self-hosted: "f9ee132e"}}
        "timeZone": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "type": {type: integer, x-editions: {cloud: "66ed638d", self-hosted: "66ed638d"}}
        "userName": {type: string, x-editions: {cloud: "7935f403", self-hosted: "7935f403"}}
        "vATNumber": {type: string, x-editions: {cloud: "fc1b8794", self-hosted: "fc1b8794"}}
        "version": {type: integer, x-editions: {cloud: "5ca4f385", self-hosted: "5ca4f385"}}
        "weChat": {type: string, x-editions: {cloud: "2a82e52f", self-hosted: "2a82e52f"}}
        "whatsAPP": {type: string, x-editions: {cloud: "a962790b", self-hosted: "a962790b"}}
        "zipCode": {type: string, x-editions: {cloud: "0d582380", self-hosted: "0d582380"}}
    "unibee.api.bean.detail.UserAdminNoteDetail":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "44f8a329", self-hosted: "44f8a329"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "merchantMember": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.MerchantMemberDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "merchantMemberId": {type: integer, x-editions: {cloud: "73841e78", self-hosted: "73841e78"}}
        "note": {type: string, x-editions: {cloud: "edb46562", self-hosted: "edb46562"}}
        "userAccount": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
        "userId": {type: integer, x-editions: {cloud: "f89d6b69", self-hosted: "f89d6b69"}}
    "unibee.api.bean.detail.UserHistoryMetric":
      type: object
      properties:
        "invoiceId": {type: string, x-editions: {cloud: "6cfde7d5"}}
        "limitStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserHistoryMetricLimitStat"}]}, x-editions: {cloud: "fbcced3a"}}
    "unibee.api.bean.detail.UserHistoryMetricLimitStat":
      type: object
      properties:
        "maxEventId": {type: integer, x-editions: {cloud: "15b944ef"}}
        "metricLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail"}], x-editions: {cloud: ""}}
        "minEventId": {type: integer, x-editions: {cloud: "39bed5db"}}
        "totalLimit": {type: integer, x-editions: {cloud: "986c6544"}}
        "usedValue": {type: integer, x-editions: {cloud: "2cde41cb"}}
    "unibee.api.bean.detail.UserMerchantMetricChargeStat":
      type: object
      required: ["metricId"]
      properties:
        "CurrentUsedValue": {type: integer, x-editions: {cloud: "98c99364", self-hosted: "98c99364"}}
        "chargePricing": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanMetricMeteredChargeParam"}], x-editions: {cloud: "", self-hosted: ""}}
        "graduatedStep": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeGraduatedStep"}], x-editions: {cloud: "", self-hosted: ""}}
        "lines": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MetricPlanChargeLine"}]}, x-editions: {cloud: "3b26a542", self-hosted: "3b26a542"}}
        "maxEventId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "merchantMetric": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.MerchantMetric"}], x-editions: {cloud: "", self-hosted: ""}}
        "metricId": {type: integer, x-editions: {cloud: "c7e9b91e", self-hosted: "c7e9b91e"}}
        "minEventId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "totalChargeAmount": {type: integer, x-editions: {cloud: "f6b1c683", self-hosted: "f6b1c683"}}
    "unibee.api.bean.detail.UserMerchantMetricLimitStat":
      type: object
      properties:
        "CurrentUsedValue": {type: integer, x-editions: {cloud: "98c99364", self-hosted: "98c99364"}}
        "maxEventId": {type: integer, x-editions: {cloud: "15b944ef"}}
        "metricLimit": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.PlanMetricLimitDetail"}], x-editions: {cloud: "", self-hosted: ""}}
        "minEventId": {type: integer, x-editions: {cloud: "39bed5db"}}
    "unibee.api.bean.detail.UserMetric":
      type: object
      properties:
        "addons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.PlanAddonDetail"}]}, x-editions: {cloud: "25bd3377", self-hosted: "25bd3377"}}
        "description": {type: string, x-editions: {cloud: "c9046f7a", self-hosted: "c9046f7a"}}
        "isPaid": {type: boolean, x-editions: {cloud: "e7b732aa", self-hosted: "e7b732aa"}}
        "limitStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserMerchantMetricLimitStat"}]}, x-editions: {cloud: "188c2cea", self-hosted: "188c2cea"}}
        "meteredChargeStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserMerchantMetricChargeStat"}]}, x-editions: {cloud: "a6ea4e44", self-hosted: "a6ea4e44"}}
        "onetimeAddons": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserOnetimeAddonDetail"}]}, x-editions: {cloud: "4d700281"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "product": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Product"}], x-editions: {cloud: "", self-hosted: ""}}
        "recurringChargeStats": {type: array, items: {allOf: [{$ref: "#/components/schemas/unibee.api.bean.detail.UserMerchantMetricChargeStat"}]}, x-editions: {cloud: "e9557ecd", self-hosted: "e9557ecd"}}
        "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
        "user": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.UserAccount"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.bean.detail.UserOnetimeAddonDetail":
      type: object
      properties:
        "addon": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: ""}}
        "addonId": {type: integer, x-editions: {cloud: "2b6d1b50"}}
        "createTime": {type: integer, x-editions: {cloud: "c386118c"}}
        "periodEnd": {type: integer, x-editions: {cloud: "9842e019"}}
        "periodStart": {type: integer, x-editions: {cloud: "c07e31ea"}}
        "quantity": {type: integer, x-editions: {cloud: "1a7b308d"}}
    "unibee.api.merchant.auth.GitHubUserInfo":
      type: object
      properties:
        "avatarUrl": {type: string, x-editions: {cloud: "039804c5", self-hosted: "039804c5"}}
        "bio": {type: string, x-editions: {cloud: "e28ccd44", self-hosted: "e28ccd44"}}
        "company": {type: string, x-editions: {cloud: "ee0d4808", self-hosted: "ee0d4808"}}
        "email": {type: string, x-editions: {cloud: "5809bbd8", self-hosted: "5809bbd8"}}
        "id": {type: integer, x-editions: {cloud: "d549841b", self-hosted: "d549841b"}}
        "location": {type: string, x-editions: {cloud: "8fc415cf", self-hosted: "8fc415cf"}}
        "login": {type: string, x-editions: {cloud: "a3c2652b", self-hosted: "a3c2652b"}}
        "name": {type: string, x-editions: {cloud: "2e23b02d", self-hosted: "2e23b02d"}}
    "unibee.api.merchant.auth.GoogleUserInfo":
      type: object
      properties:
        "email": {type: string, x-editions: {cloud: "5809bbd8", self-hosted: "5809bbd8"}}
        "familyName": {type: string, x-editions: {cloud: "5279f29a", self-hosted: "5279f29a"}}
        "givenName": {type: string, x-editions: {cloud: "c2210e77", self-hosted: "c2210e77"}}
        "id": {type: string, x-editions: {cloud: "2b740c21", self-hosted: "2b740c21"}}
        "locale": {type: string, x-editions: {cloud: "1d02ae10", self-hosted: "1d02ae10"}}
        "name": {type: string, x-editions: {cloud: "2e23b02d", self-hosted: "2e23b02d"}}
        "picture": {type: string, x-editions: {cloud: "f950e609", self-hosted: "f950e609"}}
        "verifiedEmail": {type: boolean, x-editions: {cloud: "00f6219e", self-hosted: "00f6219e"}}
    "unibee.api.merchant.invoice.HistoryInvoiceImportLineItem":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "e5a9da59"}}
        "description": {type: string, x-editions: {cloud: "97347c1e"}}
        "discountAmount": {type: integer, x-editions: {cloud: "63720e7a"}}
        "name": {type: string, x-editions: {cloud: "2634e90d"}}
        "quantity": {type: integer, x-editions: {cloud: "d2d32758"}}
        "taxAmount": {type: integer, x-editions: {cloud: "bd507f5e"}}
    "unibee.api.merchant.invoice.NewInvoiceItemParam":
      type: object
      properties:
        "description": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "planId": {type: integer, x-editions: {cloud: "0233a165"}}
        "quantity": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "unitAmountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.merchant.payment.Item":
      type: object
      required: ["amount"]
      properties:
        "amount": {type: integer, x-editions: {cloud: "162ed6ae", self-hosted: "162ed6ae"}}
        "amountExcludingTax": {type: integer, x-editions: {cloud: "19622225", self-hosted: "19622225"}}
        "currency": {type: string, x-editions: {cloud: "3bc9e0d6", self-hosted: "3bc9e0d6"}}
        "description": {type: string, x-editions: {cloud: "e1be7ece", self-hosted: "e1be7ece"}}
        "name": {type: string, x-editions: {cloud: "203fe8f4", self-hosted: "203fe8f4"}}
        "quantity": {type: integer, x-editions: {cloud: "2e77e42b", self-hosted: "2e77e42b"}}
        "tax": {type: integer, x-editions: {cloud: "f73fd6f8", self-hosted: "f73fd6f8"}}
        "taxPercentage": {type: integer, x-editions: {cloud: "7e98063b", self-hosted: "7e98063b"}}
        "unitAmountExcludingTax": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
    "unibee.api.merchant.search.PrecisionMatchObject":
      type: object
      properties:
        "data": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}, x-type-in: {self-hosted: {nullable: true}}}
        "id": {type: string, x-editions: {cloud: "fa6c4fe1", self-hosted: "fa6c4fe1"}}
        "type": {type: string, x-editions: {cloud: "0aab1889", self-hosted: "0aab1889"}}
    "unibee.api.merchant.subscription.AdminNoteRo":
      type: object
      properties:
        "createTime": {type: integer, x-editions: {cloud: "44f8a329", self-hosted: "44f8a329"}}
        "email": {type: string, x-editions: {cloud: "969ccbd3", self-hosted: "969ccbd3"}}
        "firstName": {type: string, x-editions: {cloud: "96c25980", self-hosted: "96c25980"}}
        "id": {type: integer, x-editions: {cloud: "12156e92", self-hosted: "12156e92"}}
        "lastName": {type: string, x-editions: {cloud: "9492f9e3", self-hosted: "9492f9e3"}}
        "mobile": {type: string, x-editions: {cloud: "cbaad3cf", self-hosted: "cbaad3cf"}}
        "note": {type: string, x-editions: {cloud: "d8da2c49", self-hosted: "d8da2c49"}}
        "subscriptionId": {type: string, x-editions: {cloud: "762fa8c9", self-hosted: "762fa8c9"}}
        "userName": {type: string, x-editions: {cloud: "ff1eb40a", self-hosted: "ff1eb40a"}}
    "unibee.internal.interface.GatewayPaymentType":
      type: object
      properties:
        "autoCharge": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "category": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "countryName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "name": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "paymentType": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "supportCurrencies": {type: array, items: {type: string}, x-editions: {cloud: ""}}
    "unibee.internal.logic.middleware.license.License":
      type: object
      properties:
        "isPaid": {type: boolean, x-editions: {cloud: "", self-hosted: ""}}
        "license": {type: string, x-editions: {cloud: "877e88f1", self-hosted: "877e88f1"}}
        "ownerEmail": {type: string, x-editions: {cloud: "8d376648", self-hosted: "8d376648"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "subscription": {allOf: [{$ref: "#/components/schemas/unibee.api.bean.Subscription"}], x-editions: {cloud: "", self-hosted: ""}}
        "version": {allOf: [{$ref: "#/components/schemas/unibee.internal.logic.middleware.license.MerchantVersion"}], x-editions: {cloud: "", self-hosted: ""}}
    "unibee.internal.logic.middleware.license.MerchantVersion":
      type: object
      properties:
        "endTime": {type: integer, x-editions: {cloud: "25151989", self-hosted: "25151989"}}
        "expired": {type: boolean, x-editions: {cloud: "424a2551", self-hosted: "424a2551"}}
        "isPaid": {type: boolean, x-editions: {cloud: "e7b732aa", self-hosted: "e7b732aa"}}
        "name": {type: string, x-editions: {cloud: "dcd1d522", self-hosted: "dcd1d522"}}
        "plan": {allOf: [{$ref: "#/components/schemas/unibee.internal.logic.middleware.license.Plan"}], x-editions: {cloud: "", self-hosted: ""}}
        "startTime": {type: integer, x-editions: {cloud: "85b08fb5", self-hosted: "85b08fb5"}}
    "unibee.internal.logic.middleware.license.Plan":
      type: object
      properties:
        "amount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "bindingAddonIds": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "bindingOnetimeAddonIds": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "cancelAtTrialEnd": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "createTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "currency": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "description": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "externalPlanId": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "extraMetricData": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "gasPayer": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "homeUrl": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "id": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "imageUrl": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "intervalCount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "intervalUnit": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "merchantId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "metadata": {type: object, additionalProperties: {nullable: true}, x-editions: {cloud: "", self-hosted: ""}}
        "planName": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "productId": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "publishStatus": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "status": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "taxPercentage": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "trialAmount": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "trialDemand": {type: string, x-editions: {cloud: "", self-hosted: ""}}
        "trialDurationTime": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
        "type": {type: integer, x-editions: {cloud: "", self-hosted: ""}}
